(* Lemma 2: a matroid with a system is binary. Here M is any matroid, and we work with cobases, the
   complements of its bases. An exchange does not change the span of the fundamental circuits. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lemma2.
Variables (T : finType) (M F : {set {set T}}).
Hypothesis augment : matroid M.
Implicit Types (A B D I K X Y Z : {set T}) (N s t : {set {set T}}) (a b c d e f x : T).

Definition cobase Z := independent M (~: Z) && (#|Z| == corank M).

Lemma cobase_size Z : cobase Z -> #|Z| = corank M. Proof. by case/andP=> _ /eqP. Qed.

Lemma cobase_meets Z D : cobase Z -> dependent M D -> exists2 x, x \in D & x \in Z.
Proof.
case/andP=> free _ dep; have /subsetPn[x xD] : ~~ (D \subset ~: Z).
  by apply: contra free => /dependentS; apply.
by rewrite inE negbK; exists x.
Qed.

Lemma cobase_avoiding I : independent M I -> exists2 Z, cobase Z & I \subset ~: Z.
Proof.
case/(@maxset_exists _ (independent M))=> B /maxsetP[iB most] IB.
exists (~: B); rewrite /cobase setCK // iB /corank.
suff -> : rank M setT = #|B| by rewrite -(cardsC B) addKn eqxx.
apply/eqP; rewrite eqn_leq; apply/andP; split; last first.
  by apply: (leq_bigmax_cond (F := fun I => #|I|)); rewrite subsetT.
apply/bigmax_leqP=> J /andP[_ iJ]; rewrite leqNgt; apply/negP=> /(augment iB iJ)[e /setDP[_ eB] ie].
by rewrite -(most _ ie (subsetUr _ _)) setU11 in eB.
Qed.

Lemma cobase_exchange Y Z b : cobase Y -> cobase Z -> b \in Z -> b \notin Y ->
  exists2 e, e \in Y :\: Z & cobase (b |: Y :\ e).
Proof.
move=> /andP[iY /eqP sY] /andP[iZ /eqP sZ] bZ bY.
have iI : independent M (~: (b |: Y)) by apply: contra iY; apply: dependentS; sub_set.
have [|e eD free] := augment iI iZ.
  by rewrite -(ltn_add2l #|Z|) cardsC -(cardsC (b |: Y)) ltn_add2r cardsU1 bY sY sZ.
have eb : e != b by apply: contraTneq eD => ->; rewrite !inE bZ andbF.
have eYZ : e \in Y :\: Z by move: eb eD; by_cases.
exists e => //; case/setDP: eYZ => eY _; apply/andP; split.
  by apply: contra free; apply: dependentS; sub_set.
by rewrite -sY cardsU1 (cardsD1 e Y) eY !inE (negPf bY) andbF.
Qed.

(* ---- Two elements that complete K to a cobase ---- *)

Hypothesis sysF : system M F.

Lemma sum_meets s Z : s \subset F -> s != set0 -> cobase Z -> exists2 x, x \in sum_of s & x \in Z.
Proof.
case: sysF => _ _ dep sF s0 /cobase_meets; apply.
exact: dependentS (unique_sum_of s) (dep s sF s0).
Qed.

(* The sums of rows differ on a cobase, and so leave every subset of it. *)
Lemma every_trace Z A : cobase Z -> A \subset Z ->
  exists2 s : {set {set T}}, s \subset F & sum_of s :&: Z = A.
Proof.
move=> cZ; rewrite -powersetE; pose cut s := sum_of s :&: Z.
suff /eqP <- : cut @: powerset F == powerset Z.
  by case/imsetP=> s; rewrite powersetE => sF ->; exists s.
rewrite eqEcard; apply/andP; split.
  by apply/subsetP=> _ /imsetP[s _ ->]; rewrite powersetE subsetIr.
rewrite card_in_imset; first by rewrite !card_powerset (cobase_size cZ); case: sysF => ->.
move=> s t; rewrite !powersetE /cut => sF tF E; apply/sum_eq0/eqP; apply: contraT => st.
have [x xs xZ] := sum_meets (sum_sub sF tF) st cZ.
by have /setIP := conj xs xZ; rewrite sum_of_sum sumI E sum_self inE.
Qed.

Section Pairs.
Variable K : {set T}.
Hypothesis sizeK : corank M = #|K|.+2.

Definition completes a b := cobase (a |: (b |: K)).

Lemma completesC a b : completes a b = completes b a. Proof. by rewrite /completes setUCA. Qed.

Lemma completes_new a b : completes a b -> a \notin b |: K.
Proof.
move/cobase_size; rewrite sizeK cardsU1; case: (a \notin _) => //.
by rewrite cardsU1 => /eqP; rewrite add0n -addn2 addnC eqn_add2l; case: (b \notin K).
Qed.

Lemma completes_off a b : completes a b -> a \notin K.
Proof. by move/completes_new; apply: contra; apply: setU1r. Qed.

Lemma completes_exchange a b c d :
  completes a b ==> completes c d ==> completes a c || completes a d.
Proof.
apply/implyP=> ab; apply/implyP=> cd; have dc : completes d c by rewrite completesC.
have [|new] := boolP (a \in c |: (d |: K)).
  by rewrite !inE (negPf (completes_off ab)) orbF => /orP[] /eqP->; rewrite ?cd ?dc ?orbT.
have [e /setDP[+ out]] := cobase_exchange cd ab (setU11 _ _) new.
case/setU1P=> [->|/setU1P[->|eK]]; last by rewrite !inE eK !orbT in out.
  by rewrite setU1K ?completes_new // => ad; apply/orP; right.
by rewrite (setUCA [set c]) setU1K ?completes_new // => ac; apply/orP; left.
Qed.

(* Three sums of rows avoid K and add up to zero. Each meets every pair that completes K. *)
Lemma three_sums e f : completes e f -> exists A B, forall a b, completes a b ==>
  [&& (a \in A) || (b \in A), (a \in B) || (b \in B) & (a \in sum A B) || (b \in sum A B)].
Proof.
move=> ef; have fe : completes f e by rewrite completesC.
have only c d : completes c d ->
  exists2 s : {set {set T}}, s \subset F &
    [/\ c \in sum_of s, d \notin sum_of s & forall x, x \in K -> x \notin sum_of s].
  move=> cd; have [s sF E] := every_trace cd (subsetUl _ _); exists s => //.
  have off x : x \in d |: K -> x \notin sum_of s.
    move=> xK; apply: contra (completes_new cd) => xs; suff /set1P <- : x \in [set c] by [].
    by rewrite -E in_setI xs setU1r.
  split=> [||x xK]; [|exact/off/setU11|exact/off/setU1r].
  by have := set11 c; rewrite -E => /setIP[].
have [s sF [es _ sK]] := only e f ef; have [t tF [ft et tK]] := only f e fe.
exists (sum_of s), (sum_of t) => a b; apply/implyP=> ab.
have hit (u : {set {set T}}) c : u \subset F -> c \in sum_of u ->
    (forall x, x \in K -> x \notin sum_of u) -> (a \in sum_of u) || (b \in sum_of u).
  move=> uF /sum_of_cover/coverP[R /nonempty u0 _] uK; have [x xu] := sum_meets uF u0 ab.
  by case/setU1P=> [<-|/setU1P[<-|/uK]]; rewrite xu ?orbT.
rewrite (hit s e) // (hit t f) // -sum_of_sum (hit _ e) ?sum_sub // sum_of_sum.
  by rewrite in_sum es (negPf et).
by move=> x xK; rewrite in_sum (negPf (sK x xK)) (negPf (tK x xK)).
Qed.

Lemma no_four e f b x : completes e f ->
  ~~ [&& completes b f, completes b e, completes x e, completes x f & completes x b].
Proof.
move=> ef; have [A [B hit]] := three_sums ef; apply/and5P=> -[bf be xe xf xb].
move: (hit e f) (hit b f) (hit b e) (hit x e) (hit x f) (hit x b).
by rewrite ef bf be xe xf xb !in_sum; do 8!case: (_ \in _).
Qed.

Lemma completes_sum e f b x : completes e f -> completes b f ->
  completes x b = completes x e (+) (completes b e && completes x f).
Proof.
move=> ef bf; move: (no_four b x ef) (completes_exchange x b e f) (completes_exchange x e b f).
move: (completes_exchange x f b e) (completes_exchange b x e f) (completes_exchange e x b f).
move: (completes_exchange b x f e) (completes_exchange e f x b) (completes_exchange b f x e).
rewrite (completesC b x) (completesC e x) (completesC e b) (completesC f e) ef bf.
by case: (completes x b); case: (completes x e); case: (completes b e); case: (completes x f).
Qed.

End Pairs.

(* ---- The span of the fundamental circuits ---- *)

Definition fundamental Z e := [set x | cobase (x |: Z :\ e)].
Definition spanned N Z :=
  (forall e, e \in Z -> fundamental Z e \in N) /\ forall D, D \in N -> D :&: Z = set0 -> D = set0.

Lemma fundamental_at Z e x : cobase Z -> e \in Z -> x \in Z -> (x \in fundamental Z e) = (x == e).
Proof.
move=> cZ eZ xZ; rewrite inE; have [->|xe] := eqVneq x e; first by rewrite setD1K.
apply/negP=> /cobase_size; rewrite -(cobase_size cZ) cardsU1 (cardsD1 e Z) !inE xe xZ eZ.
exact: n_Sn.
Qed.

Lemma span_exists Z : cobase Z -> exists2 N, binary N & spanned N Z.
Proof.
move=> cZ; pose through x := [set e in Z | x \in fundamental Z e].
exists [set D : {set T} | [forall x, (x \in D) == odd #|D :&: through x|]]; split.
- by rewrite inE; apply/forallP=> x; rewrite set0I cards0 inE.
- move=> A B; rewrite !inE => /forallP inA /forallP inB; apply/forallP=> x.
  by rewrite in_sum sumI odd_sum -(eqP (inA x)) -(eqP (inB x)).
- move=> e eZ; rewrite inE; apply/forallP=> x.
  suff -> : fundamental Z e :&: through x = if x \in fundamental Z e then [set e] else set0.
    by case: ifP; rewrite ?cards1 ?cards0.
  apply/setP=> y; rewrite in_setI [y \in through x]in_set.
  rewrite (fun_if (fun A => y \in A)) in_set1 in_set0.
  have [->|ye] := eqVneq y e; first by rewrite (fundamental_at cZ eZ eZ) eqxx eZ; case: ifP.
  by rewrite if_same; apply/and3P=> -[+ yZ _]; rewrite fundamental_at // (negPf ye).
move=> D; rewrite inE => /forallP inD DZ; apply/setP=> x.
by rewrite (eqP (inD x)) /through setIdE setIA DZ set0I cards0 inE.
Qed.

Lemma span_exchange N Z e b : binary N -> cobase Z -> e \in Z -> b \notin Z ->
  cobase (b |: Z :\ e) -> spanned N Z -> spanned N (b |: Z :\ e).
Proof.
move=> bN cZ eZ bZ cZ' [fund free]; split=> [f /setU1P[->|fZe]|D DN DZ'].
- by rewrite /fundamental setU1K ?fund // !inE (negPf bZ) andbF.
- have /setD1P[fe fZ] := fZe; pose K := Z :\ e :\ f.
  have Ze : Z :\ e = f |: K by rewrite setD1K.
  have Zf : Z :\ f = e |: K.
    by rewrite /K setDDl (setUC [set e] [set f]) -setDDl setD1K // !inE eq_sym fe.
  have sizeK : corank M = #|K|.+2.
    by rewrite -(cobase_size cZ) (cardsD1 e) (cardsD1 f (Z :\ e)) eZ fZe.
  have ef : completes K e f by rewrite /completes -Ze setD1K.
  have bf : completes K b f by rewrite /completes -Ze.
  suff -> : fundamental (b |: Z :\ e) f =
      sum (fundamental Z f) (if completes K b e then fundamental Z e else set0).
    by apply: (sum_in bN (fund f fZ)); case: ifP => _; [apply: fund | apply: zero_in].
  apply/setP=> x; rewrite in_sum /fundamental Zf Ze setUCA setU1K; last first.
    by apply: (completes_new sizeK); rewrite completesC.
  have := completes_sum sizeK x ef bf; by case: (completes K b e); rewrite !inE.
have off x : x \in b |: Z :\ e -> (x \in D) = false.
  by move=> xZ; move: (eq_at x DZ'); rewrite in_setI xZ andbT inE => /eqP.
have same x : x \in Z -> (x \in D) = (x == e) && (e \in D).
  by move=> xZ; have [-> //|xe] := eqVneq x e; rewrite off // !inE xe xZ orbT.
case eD: (e \in D) same => same; last first.
  by apply: free => //; apply/setP=> x; rewrite !inE; apply/andP=> -[+ /same]; rewrite andbF => ->.
have /sum_eq0 E : sum D (fundamental Z e) = set0.
  apply: free; first exact: (sum_in bN DN (fund e eZ)).
  apply/setP=> x; rewrite in_set0 in_setI in_sum; apply/andP=> -[+ xZ].
  by rewrite same // fundamental_at // andbT addbb.
by have := off b (setU11 _ _); rewrite E inE cZ'.
Qed.

Lemma span_everywhere N Y Z : binary N -> cobase Y -> cobase Z -> spanned N Y -> spanned N Z.
Proof.
move=> bN + cZ; have [n] := ubnP #|Z :\: Y|; elim: n Y => // n IH Y small cY span.
have [/eqP|[b bZY]] := set_0Vmem (Z :\: Y).
  rewrite setD_eq0 => ZY; suff /eqP-> : Z == Y by [].
  by rewrite eqEcard ZY !cobase_size /=.
have /setDP[bZ bY] := bZY; have [e /setDP[eY eZ] cY'] := cobase_exchange cY cZ bZ bY.
apply: (IH _ _ cY' (span_exchange bN cY eY bY cY' span)).
move: small; rewrite (cardsD1 b) bZY add1n ltnS; apply: leq_ltn_trans.
apply/subset_leq_card/subsetP=> x; rewrite !inE.
by case: (x =P e) => [->|_]; [rewrite (negPf eZ) andbF | by_cases].
Qed.

Theorem lemma2 : exists2 N, binary N & forall X, dependent M X = dependent N X.
Proof.
have [Y cY _] := cobase_avoiding (independent0 M); have [N bN span] := span_exists cY.
exists N => // X; apply/idP/idP => [/dependent_circuit[C cC CX]|].
  have /set0Pn[e eC] := circuit_neq0 cC; have [Z cZ CZ] := cobase_avoiding (circuit_less cC eC).
  have only x : x \in C -> x \in Z -> x = e.
    by move=> xC xZ; apply/eqP; move: (subset_at x CZ); rewrite !inE xC xZ; case: (x == e).
  have [y yC yZ] := cobase_meets cZ (circuit_dependent cC).
  have eZ : e \in Z by rewrite -(only y).
  have [fund _] := span_everywhere bN cY cZ span; apply: (dependentI (fund e eZ)).
    by apply: (@nonempty _ e); rewrite fundamental_at.
  apply: subset_trans CX; apply/subsetP=> x; rewrite inE.
  case/cobase_meets/(_ (circuit_dependent cC))=> z zC.
  by case/setU1P=> [<- //|/setD1P[/eqP ze /(only z zC)]].
apply: contraLR => /cobase_avoiding[Z cZ XZ]; have [_ free] := span_everywhere bN cY cZ span.
apply/dependentP=> -[D [DN /eqP D0 DX]]; apply/D0/free/disjoint_setI0 => //.
by rewrite disjoints_subset (subset_trans DX).
Qed.

End Lemma2.

(* ---- The axiom holds in every binary matroid, and in U(2,4), which is not binary ---- *)

Lemma binary_matroid (T : finType) (M : {set {set T}}) : binary M -> matroid M.
Proof.
move=> bM I J iI iJ small; have [B bB IB] := basis_extend (subsetUl I J) iI; have [BX iB _] := bB.
have /subsetPn[e eB eI] : ~~ (B \subset I).
  apply: contraL small => /subset_leq_card; rewrite -leqNgt -(rank_basis bM bB); apply: leq_trans.
  by apply: (leq_bigmax_cond (F := fun I : {set T} => #|I|)); rewrite subsetUr.
exists e; first by move: eI (subsetP BX e eB); by_cases.
by apply: contra iB; apply: dependentS; rewrite subUset sub1set eB.
Qed.

Lemma U24_no_system : Example_U24.
Proof.
rewrite /Example_U24; set M := [set X | _]; have dep X : dependent M X = (2 < #|X|).
  apply/dependentP/idP => [[C [+ _ /subset_leq_card]]|big]; first by rewrite inE; apply: leq_trans.
  by exists X; split; rewrite ?inE // -card_gt0 (leq_trans _ big).
have augment : matroid M.
  move=> I J _; rewrite /independent dep -leqNgt => J2 small.
  have /subsetPn[e eJ eI] : ~~ (J \subset I).
    by apply: contraL small => /subset_leq_card; rewrite leqNgt.
  by exists e; [apply/setDP | rewrite dep -leqNgt cardsU1 eI (leq_trans small)].
split=> // -[F /(lemma2 augment)[N bN same]].
have big C : C \in N -> C != set0 -> 2 < #|C| by move=> CN C0; rewrite -dep same (dependentI CN).
have triple e : [set~ e] \in N.
  have /dependentP[C [CN C0 sub]] : dependent N [set~ e] by rewrite -same dep cardsC1 card_ord.
  suff /eqP <- : C == [set~ e] by [].
  by rewrite eqEcard sub cardsC1 card_ord big.
have := big _ (sum_in bN (triple ord0) (triple ord_max)).
have -> : sum [set~ ord0] [set~ ord_max] = [set ord0; ord_max] :> {set 'I_4}.
  by apply/setP=> -[[|[|[|[|n]]]] lt] //; rewrite in_sum !inE.
by rewrite -card_gt0 cards2 => /(_ isT).
Qed.
