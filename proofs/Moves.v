(* Half of Theorem 22 of three-sums.md: whatever the three moves build is a system. Each move keeps
   the rows independent, and makes no theta. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Menger Lemma5 Links ThreeConnected.
Set Implicit Arguments.
Unset Strict Implicit.

Section Moves.
Variable T : finType.
Implicit Types (C K L Q R : {set T}) (F G s t : {set {set T}}) (e w x y : T).

Lemma spanP F C : reflect (exists2 s : {set {set T}}, s \subset F & sum_of s = C) (C \in span F).
Proof. by apply: (iffP imsetP) => -[s]; rewrite ?inE => sF E; exists s; rewrite ?inE. Qed.

Lemma span_row F R : R \in F -> R \in span F.
Proof. by move=> RF; apply/spanP; exists [set R]; rewrite ?sub1set ?sum_of1. Qed.

Lemma binary_span F : binary (span F).
Proof.
split=> [|A B /spanP[s sF <-] /spanP[t tF <-]]; apply/spanP.
  by exists set0; rewrite ?sub0set ?sum_of0.
by exists (sum s t); rewrite ?sum_sub ?sum_of_sum.
Qed.

Lemma sum_of_split s t : sum_of s = sum (sum_of (s :&: t)) (sum_of (s :\: t)).
Proof. by rewrite -sum_of_sum; congr sum_of; apply/setP=> R; table. Qed.

Lemma sum_of_covered s F : s \subset F -> sum_of s \subset cover F.
Proof. by move=> /coverS/subsetP sF; apply/subsetP=> w /sum_of_cover/sF. Qed.

Lemma exposed_degree F e : exposed F e -> degree F e <= 1.
Proof. by rewrite /exposed inE /degree => /eqP->. Qed.

Lemma exposed_sum F s R e : s \subset F -> exposed F e -> R \in s -> e \in R -> e \in sum_of s.
Proof.
by move=> sF once Rs eR; apply/(subsetP (unique_sum_of s))/(unique_sub sF once)/(in_cover Rs).
Qed.

Definition independent_rows F := forall s, s \subset F -> s != set0 -> sum_of s != set0.

Lemma independent_sums F s t :
  independent_rows F -> s \subset F -> t \subset F -> sum_of s = sum_of t -> s = t.
Proof.
move=> ind sF tF E; apply/sum_eq0/eqP; apply: contraT => /(ind _ (sum_sub sF tF)).
by rewrite sum_of_sum E sum_self eqxx.
Qed.

Lemma span_system F : theta_free F -> independent_rows F -> system (span F) F.
Proof.
move=> free ind; apply: (theta_free_system (binary_span F) _ free).
split=> [|C /spanP[s sF <-]]; first by apply/subsetP=> R /span_row.
by exists s; split=> // t [tF /esym]; apply: (independent_sums ind).
Qed.

(* The cone system over a graph that may have parallel edges. *)
Definition ears_over K F :=
  forall R, R \in F -> exists e, [/\ #|R| = 3, R :\: K = [set e] & exposed F e].

Lemma ears_sum K F s R : ears_over K F -> s \subset F -> R \in s ->
  exists2 e, e \in R :\: K & exposed F e /\ e \in sum_of s.
Proof.
move=> ears sF Rs; have [e [_ E once]] := ears R (subsetP sF R Rs).
have eR : e \in R :\: K by rewrite E set11.
by exists e => //; split=> //; case/setDP: eR => eR _; apply: exposed_sum sF once Rs eR.
Qed.

Lemma ears_independent K F : ears_over K F -> independent_rows F.
Proof. by move=> ears s sF /set0Pn[R /(ears_sum ears sF)[e _ [_ /nonempty]]]. Qed.

Lemma ear_cut_off F L e w : L \in F -> #|L| = 3 -> e \in L -> exposed F e -> cut_off F L w.
Proof.
move=> LF three eL /exposed_degree once; apply: (cut_off_short (P := [set e])) => //.
  by move=> v /set1P->.
by move: three; rewrite (cardsD1 e) eL add1n => -[->].
Qed.

Lemma ears_free K F : ears_over K F -> theta_free F.
Proof.
move=> ears R w RF; have [e [three E once]] := ears R RF.
have /setDP[eR _] : e \in R :\: K by rewrite E set11.
exact: ear_cut_off RF three eR once.
Qed.

Lemma replace_independent F G L : independent_rows F -> independent_rows G -> triangular F L ->
  cover F :&: cover G \subset L -> independent_rows (F :\ L :|: G).
Proof.
move=> indF indG [LF _ /circuitP[_ _ least]] meet s sub s0; apply/eqP.
rewrite (sum_of_split s G) => /sum_eq0 E; have sG := subsetIr s G.
have sL : s :\: G \subset F :\ L by rewrite subDset setUC.
have sF := subset_trans sL (subsetDl _ _).
have [E0|/(indF _ sF) ne] := eqVneq (s :\: G) set0.
  have inG : s \subset G by rewrite -setD_eq0 E0.
  by move: (indG s inG s0); rewrite -(setIidPl inG) E E0 sum_of0 eqxx.
suff Es : s :\: G = [set L] by rewrite Es sub1set setD11 in sL.
apply: (independent_sums indF sF); rewrite ?sub1set // sum_of1; apply: (least _ _ ne).
  by apply/spanP; exists (s :\: G).
by apply: subset_trans meet; rewrite subsetI (sum_of_covered sF) -E (sum_of_covered sG).
Qed.

Lemma glue_cut_off F G L e R w : theta_free F -> triangular F L -> L \in G -> e \in L ->
  exposed F e -> cover F :&: cover G \subset L -> R \in F :\ L -> cut_off (F :|: G) R w.
Proof.
move=> free [LF three _] LG eL once meet RF.
have /cards2P[x [y [xy E]]] : #|L :\ e| == 2 by move: three; rewrite (cardsD1 e) eL add1n => -[->].
apply: (@group_cut_off _ _ (F :\ L) x y) RF => [Q Q' v /setD1P[QL QF] Q'F vQ vQ'|Q v /setD1P[_ QF]].
  have Q'G : Q' \in G by move: Q'F; members; case: (Q' =P L) => [->//|_]; table.
  rewrite -E in_setD1 (subsetP meet) ?inE ?(in_cover QF vQ) ?(in_cover Q'G vQ') // andbT.
  by apply: contra_neq QL => ve; rewrite ve in vQ; apply: unique_row once QF LF vQ eL.
have [a [X [aQ Xv small]]] := free Q v QF; exists a, X; split=> //; apply: leq_trans small.
rewrite -{2}(setD1K LF) cutU1 ?setD11 // addnC leq_add2r (big_setD1 e eL) E big_setU1 ?inE //=.
by rewrite big_set1; case: (a L); case: (X e); case: (X x); case: (X y).
Qed.

Lemma glue_free F G L e : theta_free F -> theta_free G -> triangular F L -> triangular G L ->
  e \in L -> exposed F e -> exposed G e -> cover F :&: cover G \subset L -> theta_free (F :|: G).
Proof.
move=> freeF freeG tF tG eL eF eG meet R w; have [[LF three _] [LG _ _]] := (tF, tG).
have [-> LFG|RL /setUP[RF|RG]] := eqVneq R L.
- apply: (ear_cut_off w LFG three eL); apply/uniqueP; exists L; split=> // Q /setUP[] QF eQ.
    exact: unique_row eF QF LF eQ eL.
  exact: unique_row eG QF LG eQ eL.
- by apply: (glue_cut_off w freeF tF LG eL eF meet); apply/setD1P.
rewrite setUC; rewrite setIC in meet.
by apply: (glue_cut_off w freeG tG LF eL eG meet); apply/setD1P.
Qed.

(* A cut of F is one of the filled family, with the whole disc on the side of the row L. *)
Lemma fill_free F G L : theta_free F -> L \in F -> star_system G -> sum_of G = L ->
  cover F :&: cover G \subset L -> theta_free (F :\ L :|: G).
Proof.
move=> free LF [two _] hole meet R e RF; pose shrink Q := if Q \in G then L else Q.
have old Q : Q \in F :\ L :|: G -> Q \notin G -> Q != L /\ Q \in F.
  by case/setUP=> [/setD1P|->].
have inF Q : Q \in F :\ L :|: G -> shrink Q \in F by move/old; rewrite /shrink;
  case: ifP => // _ [].
have [eF|eF] := boolP (e \in cover F); last first.
  apply: cut_off_degree; apply: leq_trans (two e); apply/subset_leq_card/subsetP=> Q.
  case/setIdP=> /setUP[/setD1P[_ QF]|QG] eQ; last exact/setIdP.
  by rewrite (in_cover QF eQ) in eF.
have [a [X [aR Xe small]]] := free _ e (inF R RF).
pose Y w := if w \in cover F then X w else a L.
exists (a \o shrink), Y; split=> //; first by rewrite /Y eF.
have edge Q w : incident (F :\ L :|: G) (Q, w) && crosses (a \o shrink) Y (Q, w) ->
    [/\ Q \in F :\ L :|: G, w \in Q, w \in shrink Q & a (shrink Q) (+) X w].
  case/andP=> /andP[/= QF wQ]; rewrite /crosses /Y /shrink /=; case: ifPn => QG.
    case: ifP => [wF cr|_]; last by rewrite addbb.
    by split=> //; apply: (subsetP meet); rewrite inE wF (in_cover QG wQ).
  by rewrite (in_cover (old Q QF QG).2 wQ).
apply: leq_trans small; apply: (cut_injection (g := fun q => (shrink q.1, q.2))).
  by move=> [Q w] /edge[/inF QF _ wQ cr]; rewrite /incident /crosses /= QF wQ.
move=> [Q w] [Q' w'] /edge[QF wQ wL _] /edge[Q'F wQ' _ _] [+ Ew]; rewrite -{}Ew in wQ' *.
move: wL; rewrite /shrink; case: ifPn => QG; case: ifPn => Q'G wL E; last by rewrite E.
- have once : w \in unique_union G.
    by move: wL (two w); rewrite -hole !inE; case: #|_| => [|[|[]]].
  by rewrite (unique_row once QG Q'G wQ wQ').
- by case: (old Q' Q'F Q'G); rewrite E eqxx.
by case: (old Q QF QG); rewrite E eqxx.
Qed.

Lemma merge_independent F R Q : independent_rows F -> R != Q -> [set R; Q] \subset F ->
  independent_rows (sum R Q |: (F :\: [set R; Q])).
Proof.
move=> ind RQ pair s; rewrite -subDset => sub s0; have sF := subset_trans sub (subsetDl _ _).
have [Ss|Ss] := boolP (sum R Q \in s); last first.
  by apply: ind s0; rewrite -(setDidPl (_ : [disjoint s & [set sum R Q]])) // disjoint_sym
    disjoints1.
have E : sum R Q = sum_of [set R; Q] by rewrite sum_ofU1 ?inE // sum_of1.
rewrite -(setD1K Ss) sum_ofU1 ?setD11 // {1}E -sum_of_sum; apply: ind (sum_sub pair sF) _.
apply: (nonempty (e := R)); rewrite in_sum set21.
by apply/negP=> /(subsetP sub); rewrite in_setD set21.
Qed.

Lemma built_free F : built F -> theta_free F /\ independent_rows F.
Proof.
elim=> {F} [F [K _ ears]|F [two ind]|F G L e _ [fF iF] _ [fG iG] tF tG eL eF eG meet
  |F G L _ [fF iF] tF star hole meet|F R e _ [fF iF] _|F R Q e _ [fF iF] RQ E]; split.
- exact: ears_free ears.
- exact: ears_independent ears.
- by move=> R e _; apply/cut_off_degree/two.
- exact: ind.
- exact: glue_free fF fG tF tG eL eF eG meet.
- move=> s sub; apply: (replace_independent iF iG tF meet); apply: subset_trans sub _.
  by case: tG => LG _ _; apply/subsetP=> Q; members; case: (Q =P L) => [->|_]; rewrite ?LG ?orbT.
- by case: tF => LF _ _; apply: fill_free.
- exact: replace_independent iF star.2 tF meet.
- exact: theta_free_subset (subsetDl _ _) fF.
- by move=> s sub; apply/iF/(subset_trans sub)/subsetDl.
- exact/menger/(merge_no_theta RQ E).1/menger.
by apply: merge_independent; rewrite // -E setIdE subsetIl.
Qed.

Theorem built_system F : built F -> system (span F) F.
Proof. by case/built_free; apply: span_system. Qed.

End Moves.
