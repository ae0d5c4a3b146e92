(* Theorem 15 of three-sums.md: removing the new elements. Lemma 12, at each triangle in turn, is
   the bijection. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected
  Lemma10.
From CycleSystems Require Import Lemma21 Theorem16 Moves ThreeSums Pieces.
From CycleSystems Require Import Theorem14 Gluing Between Lemma12 Discs.
Set Implicit Arguments.
Unset Strict Implicit.

Section Merging.
Variable T : finType.
Implicit Types (D P Q R : {set T}) (F G H K : {set {set T}}) (e l w : T).

Lemma merges_refl F : merges F F.
Proof.
exists id => // D DF; rewrite -[RHS]sum_of1; congr sum_of; apply/setP=> R; rewrite !inE.
by apply: andb_idl => /eqP->.
Qed.

Lemma exposed1 F e : exposed F e = (degree F e == 1). Proof. by rewrite /exposed inE. Qed.

Lemma cleaves_degree l F G w : cleaves l F G -> degree G w = degree F w + 2 * (w == l).
Proof.
case=> P [Q [RF long meet lF ->]]; have /setIP[lP lQ] : l \in P :&: Q by rewrite meet set11.
have out D : l \in D -> D \notin F :\ sum P Q.
  by move=> lD; apply: contra lF => /setD1P[_ /in_cover]; apply.
have PQ : P != Q by apply: contraTneq long => ->; rewrite sum_self cards0.
rewrite -{2}(setD1K RF) !degreeU1 ?setD11 ?in_setU1 ?(negbTE PQ) ?out // addnA [RHS]addnAC.
by congr (_ + _); move: (eq_at w meet); table.
Qed.

Lemma cleaves_unique l F G : cleaves l F G -> unique_union G = unique_union F.
Proof.
move=> cleft; apply/setP=> w; rewrite -!/(exposed _ _) !exposed1 (cleaves_degree w cleft).
case: (w =P l) => [->|_]; last by rewrite addn0.
by case: cleft => ? [? [_ _ _]]; rewrite -degree_gt0; case: (degree F l).
Qed.

Lemma cleaves_merges l F G F0 : cleaves l F G -> merges F F0 -> merges G F0.
Proof.
case=> P [Q [RF long meet lF ->]] [into inF sums].
have /setIP[lP lQ] : l \in P :&: Q by rewrite meet set11.
have out D : D \in F -> (l \in D) = false by move=> DF; apply: contraNF lF; apply: in_cover.
have /negbTE PQ : P != Q by apply: contraTneq long => ->; rewrite sum_self cards0.
exists (fun D => into (if l \in D then sum P Q else D)) => [D|D /sums E].
  by case/setU1P=> [->|/setU1P[->|/setD1P[_ DF]]]; rewrite ?lP ?lQ ?inF // out.
rewrite -[RHS]E; apply/setP=> w; rewrite !inE.
have count K (p : pred {set T}) : #|[set R in [set R in K | p R] | w \in R]| = \sum_(R in K) (p R
  && (w \in R)).
  rewrite -/(degree _ w) degree_sum big_mkcond [RHS]big_mkcond; apply: eq_bigr => R _.
  by rewrite inE; case: (R \in K); case: (p R).
rewrite !count (big_setD1 _ RF) !big_setU1 /= ?lP ?lQ ?(out _ RF); first last.
- by rewrite in_setU1 PQ; apply: contraL lP => /setD1P[_ /out->].
- by apply: contraL lQ => /setD1P[_ /out->].
rewrite addnA !oddD in_sum; congr (_ (+) odd _); first by case: (_ == D); table.
by apply: eq_bigr => R /setD1P[_ /out->].
Qed.

(* Two bases of one space cannot come from different groupings. *)
Lemma merges_unique G F F' : independent_rows G -> set0 \notin F -> F \subset span F' ->
  F' \subset span F -> merges G F -> merges G F' -> F \subset F'.
Proof.
move=> ind F0 FF' F'F [into inF sums] [into' inF' sums'].
have sub (p : pred {set T}) : [set R in G | p R] \subset G by rewrite setIdE subsetIl.
have coarser H H' (f g : {set T} -> {set T}) R Q : H' \subset span H -> g R \in H' ->
    (forall D, D \in H -> sum_of [set R in G | f R == D] = D) ->
    (forall D, D \in H' -> sum_of [set R in G | g R == D] = D) ->
    R \in G -> Q \in G -> f Q = f R -> g Q = g R.
  move=> /subsetP inH gR sf sg RG QG same.
  have [p E] : exists p : pred {set T}, sum_of [set D in G | p (f D)] = g R.
    move: (g R) (inH _ gR); apply: (@span_induction _ _ H) => [C /spanP//||D C DH [p <-]].
      by exists pred0; rewrite -sum_of0; congr sum_of; apply/setP=> D; rewrite !inE andbF.
    exists (fun K : {set T} => (K == D) (+) p K); rewrite -[in RHS](sf D DH) -sum_of_sum;
      congr sum_of.
    by apply/setP=> K; rewrite in_sum !inE andb_addr.
  rewrite -(sg _ gR) in E; move/(independent_sums ind (sub _) (sub _))/setP: E => E.
  by move: (E Q) (E R); rewrite !inE QG RG same eqxx => -> /eqP.
apply/subsetP=> D DF; have [E|[R /setIdP[RG /eqP RD]]] := set_0Vmem [set R in G | into R == D].
  by rewrite -(sum_of0 T) -E sums // DF in F0.
suff -> : D = into' R by apply: inF'.
rewrite -(sums D DF) -(sums' _ (inF' R RG)) -RD; congr sum_of; apply/setP=> Q; rewrite !inE.
apply: andb_id2l => QG; apply/eqP/eqP; first exact: coarser F'F (inF' R RG) sums sums' RG QG.
exact: coarser FF' (inF R RG) sums' sums RG QG.
Qed.

End Merging.

Section Theorem15.
Variables (T : finType) (N : {set {set T}}) (S : {set T}) (order : seq {set T}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (D P Q R U V : {set T}) (F G H : {set {set T}}) (e l w x z : T).
Local Notation home := (home_of order).
Local Notation spare := (spare S order).
Local Notation kept := (kept S order).
Local Notation removable := (removable S order).
Hypothesis at_home : forall e, e \notin S -> e \in home e /\ #|home e| = 3.

Definition refines F G := (forall F0, merges (kept F) F0 -> merges (kept G) F0) /\
  forall e, e \in S -> exposed G e = exposed F e.

Lemma refines_trans F G H : refines F G -> refines G H -> refines F H.
Proof. by move=> [m1 e1] [m2 e2]; split=> [F0 /m1/m2|e eS] //; rewrite e2 ?e1. Qed.

Lemma removableE G : removable G =
  (spare G \subset G /\ forall e, e \notin S -> 1 < degree G e -> degree (kept G) e = 2).
Proof. by []. Qed.

Section Stage.
(* U holds the old elements and the triangles before L. *)
Variables U L X Y : {set T}.
Hypotheses (SU : S \subset U) (bU : base N U).
Hypothesis earlier : forall e, e \in U -> e \notin S -> home e \subset U.
Hypothesis now : forall e, e \in L -> e \notin U -> home e = L.
Let E := U :|: L.
Hypothesis cutL : is_cut (restrict N E) L X Y.
Let solE : solid N E := (base_grows bN sN bU (subsetUl U L)).1.
Let tE := solE.1.
Let place := cut_parts cutL.
Let new e : e \notin U -> e \notin S := contra (subsetP SU e).

Lemma spare_earlier F D : unique_union F \subset U -> D \in spare F -> D \subset U /\ #|D| = 3.
Proof.
by move=> /subsetP sub /imsetP[e /setDP[/sub eU eS] ->]; rewrite earlier // (at_home eS).2.
Qed.

Lemma cleaves_removable l F G : l \notin U -> cleaves l F G -> unique_union F \subset U ->
  (removable F <-> removable G) /\ refines F G.
Proof.
move=> lU cleft sub; have uu := cleaves_unique cleft;
  have sp : spare G = spare F by rewrite /Statements.spare uu.
have [P [Q [RF long meet lF EG]]] := cleft; have /setIP[lP lQ] :
  l \in P :&: Q by rewrite meet set11.
have other D : (D \in spare F) ==> ~~ [|| D == P, D == Q | D == sum P Q].
  apply/implyP=> /(spare_earlier sub)[/subsetP DU D3]; apply/or3P=> -[] /eqP ED;
    rewrite ED in DU D3.
  - by rewrite DU in lU.
  - by rewrite DU in lU.
  by rewrite D3 in long.
have lK : l \notin cover (kept F) by apply: contra lF; apply/subsetP/coverS/subsetDl.
have cleftK : cleaves l (kept F) (kept G).
  exists P, Q; split=> //; first by move: (other (sum P Q)); rewrite in_setD RF eqxx !orbT;
    case: (_ \in _).
  by rewrite /Statements.kept sp EG; apply/setP=> D; move: (other D); table.
split; last by split=> [F0|e _]; [apply: cleaves_merges cleftK | rewrite /exposed uu].
have rows : (spare F \subset G) = (spare F \subset F).
  by rewrite EG; apply/subsetP/subsetP=> all D DS; move: (all D DS) (other D) (DS); table.
move: lF lK; rewrite -!degree_gt0 -!eqn0Ngt !removableE sp rows => /eqP lF /eqP lK.
split=> -[inF two]; split=> // e /two; rewrite (cleaves_degree e cleft) (cleaves_degree e cleftK);
  by case: (e =P l) => [->|_]; rewrite ?addn0 ?lF ?lK.
Qed.

Lemma splits_removable F G : splits_to U F G -> unique_union G = unique_union F /\
  (unique_union F \subset U -> (removable F <-> removable G) /\ refines F G).
Proof.
elim=> {F G} [F|F G H l _ [uu IH] lU cleft]; first by do !split=> //.
rewrite (cleaves_unique cleft); split=> // sub; have [-> FG] := IH sub; rewrite -uu in sub.
by have [? /(refines_trans FG)] := cleaves_removable lU cleft sub.
Qed.

Lemma ear_removable H z : z \in L -> z \notin U -> z \notin cover H -> unique_union H \subset U ->
  (forall w, w \in L -> w != z -> 1 < degree H w) ->
  (removable H <-> removable (L |: H)) /\ refines H (L |: H).
Proof.
move=> zL zU zH sub hidden; have LH : L \notin H by apply: contra zH => /in_cover; apply.
have z0 : degree H z = 0 by apply/eqP; rewrite eqn0Ngt degree_gt0.
have many e : (1 < degree (L |: H) e) = (1 < degree H e).
  rewrite degreeU1 //; have [->|ez] := eqVneq e z; first by rewrite zL z0.
  by have [/hidden/(_ ez) two|//] := boolP (e \in L); rewrite two ltnS ltnW.
have uu : unique_union (L |: H) = z |: unique_union H.
  apply/setP=> e; rewrite in_setU1 -!/(exposed _ _) !exposed1 degreeU1 //.
  have [->|ez] := eqVneq e z; first by rewrite zL z0.
  by have [/hidden/(_ ez)|//] := boolP (e \in L); case: (degree H e) => [|[]].
have sp : spare (L |: H) = L |: spare H.
  rewrite /Statements.spare uu setDUl (setDidPl (_ : [disjoint [set z] & S])) ?disjoints1 ?new //.
  by rewrite imsetU1 now.
have LS : L \notin spare H by apply: contra zU => /(spare_earlier sub)[/subsetP->].
have same : kept (L |: H) = kept H.
  by rewrite /Statements.kept sp; apply/setP=> D; members; case: eqP => [->|//];
    rewrite (negbTE LH) !andbF.
split; last first.
  rewrite /refines same; split=> // e eS; rewrite /exposed uu in_setU1.
  by case: eqP eS => // ->; rewrite (negbTE (new zU)).
rewrite !removableE same sp -subDset setU1K //.
by split=> -[inH two]; split=> // e /two; rewrite many.
Qed.

Definition add_triangle F := let H := split_along N F L X in if L \subset cover H then H else L |:
  H.

Lemma stage_forward F : system (restrict N U) F -> removable F ->
  [/\ system (restrict N E) (add_triangle F), removable (add_triangle F) & refines F (add_triangle
    F)].
Proof.
move=> sys ok; have sl : short_of_line N E L U F by [].
have sysG := (lemma12 bN sN solE cutL sl).1.
have [V [UV slH whole _ /(_ U F (subxx U) (no_split U F))/splits_removable[uu]]] :=
  split_all bN sN solE cutL sl.
have sub : unique_union F \subset U by apply/subsetP=> e /unique_cover; rewrite (base_cover bU sys).
case/(_ sub)=> same FH; move/same: ok sysG; rewrite /add_triangle; have [bV _ sysH] := slH.
case: ifPn => // /subsetPn[z zL zH] ok sysG; have zV : z \notin V by rewrite -(base_cover bV sysH).
rewrite -uu in sub; have [_ hidden] := add_line bN solE cutL slH whole zL zV.
have [okG /(refines_trans FH)] := ear_removable zL (contra (subsetP UV z) zV) zH sub hidden.
by split=> //; apply/okG.
Qed.

Definition opposite G x := exists P Q, [/\ [set R in G | x \in R] = [set P; Q],
  P \subset X :|: L, Q \subset Y :|: L, ~~ (P \subset L) & ~~ (Q \subset L)].

Lemma delete_restrict V x : delete (restrict N V) [set x] = restrict N (V :\ x).
Proof. by apply/setP=> C; rewrite in_delete1 !inE subsetD1 andbA. Qed.

Lemma less_line V x : U \subset V -> V :|: L = E -> x \notin U -> x \in V ->
  [/\ x \in L, U \subset V :\ x & V :\ x :|: L = E].
Proof.
move=> UV VL xU xV; have xL : x \in L by move: (eq_at x VL) xU xV; rewrite /E; table.
split; rewrite ?subsetD1 ?UV // -VL; apply/setP=> w; members.
by case: eqP => // ->; rewrite xL !orbT.
Qed.

Lemma merge_system V G P Q x : base N V -> system (restrict N V) G -> P != Q ->
  [set R in G | x \in R] = [set P; Q] ->
  sum P Q \notin G /\ system (restrict N (V :\ x)) (sum P Q |: (G :\: [set P; Q])).
Proof.
move=> [[tV _] _] sys PQ rows; have bV := tight_binary tV; have ind := rows_independent sys.
have pair : [set P; Q] \subset G by rewrite -rows setIdE subsetIl.
have /setIdP[PG xP] : P \in [set R in G | x \in R] by rewrite rows set21.
have /setIdP[QG xQ] : Q \in [set R in G | x \in R] by rewrite rows set22.
have new_row : sum P Q \notin G.
  apply/negP=> RG; have := cards2 P Q; rewrite PQ (@independent_sums _ G _ [set sum P Q] ind pair).
  - by rewrite cards1.
  - by rewrite sub1set.
  by rewrite sum_ofU1 ?inE // !sum_of1.
split=> //; rewrite -delete_restrict; have bD := binary_delete bV [set x]; set F := _ |: _.
have inM : F \subset delete (restrict N V) [set x].
  apply/subsetP=> D /setU1P[->|/setDP[DG]]; rewrite in_delete1.
    by rewrite (sum_in bV) ?(row_in tV sys) // in_sum xP xQ.
  by rewrite (row_in tV sys DG) -rows inE DG.
have free : theta_free F by apply/menger/(merge_no_theta PQ rows).1/menger/(tight_theta_free tV
  sys).
have [_ _ dep] := span_system free (merge_independent ind PQ pair).
split=> [|D /(subsetP inM)/(member_cycle bD)//|s sF /(dep s sF)].
  apply/succn_inj; rewrite -(corank_delete bV (in_cover (row_in tV sys PG) xP));
    case: sys => <- _ _.
  by rewrite cardsU1 in_setD (negbTE new_row) andbF -(cardsID [set P;
    Q] G) (setIidPr pair) cards2 PQ.
by apply: dependent_sub; apply/subsetP=> C /spanP[t tF <-]; apply/(sum_of_in bD)/(subset_trans tF).
Qed.

Lemma merge_all V G : U \subset V -> short_of_line N E L V G ->
  (forall x, x \in V :\: U -> opposite G x) -> exists F,
  [/\ system (restrict N U) F, split_along N F L X = split_along N G L X & splits_to U F G].
Proof.
have [n] := ubnP #|V|; elim: n V G => // n IH V G size UV [bV VL sys] opp.
have [/eqP|[x xVU]] := set_0Vmem (V :\: U).
  rewrite setD_eq0 => VU; exists G; split=> //; last exact: no_split.
  by rewrite (_ : U = V) //; apply/eqP; rewrite eqEsubset UV.
have [P [Q [rows PX QY /subsetPn[u uP uL] /subsetPn[v vQ vL]]]] := opp x xVU.
have /setDP[xV xU] := xVU; have [xL UV' VL'] := less_line UV VL xU xV.
have at_ w := (place w, subset_at w PX, subset_at w QY).
have PQ : P != Q by apply: contraNneq uL => same; case: (at_ u) uP => -[]; rewrite same; table.
have /setIdP[PG xP] : P \in [set R in G | x \in R] by rewrite rows set21.
have /setIdP[QG xQ] : Q \in [set R in G | x \in R] by rewrite rows set22.
have [] := merge_system bV sys PQ rows; set R := sum P Q; set F := R |: _ => RG sysF.
have sl : short_of_line N E L (V :\ x) F by split=> //; apply: (base_grows bN sN bU).
have cr : crosses_cut L X R.
  apply/norP; split; apply/subsetPn; [exists v | exists u]; rewrite /R;
    by [case: (at_ v) vQ vL => -[]; table | case: (at_ u) uP uL => -[]; table].
have [_ [_ _ _ RY]] := halves solE cutL sl (setU11 R _) cr.
have meet w : (w == x) == (w \in P :&: Q).
  rewrite (_ : w \in _ = (w == x)) //; apply/idP/eqP=> [wPQ|->]; last exact/setIP.
  by apply/eqP; apply: contraNT PQ => wx; apply/eqP/(rows_share_one bV.1.1 sys PG QG wx wPQ)/setIP.
have [EP EQ] : x |: (R :&: X) = P /\ x |: (R :\: X) = Q.
  by split; apply/setP=> w; case: (at_ w) (meet w) (subset_at w RY) => -[]; rewrite /R; table.
have [l [G' [/setDP[lL _] _ same _ [lN cleft EG]]]] := split_one bN sN solE cutL sl (setU11 R _) cr.
have lx : l = x.
  have /sum_eq0/setP/(_ l) : sum (l |: (R :&: X)) P = set0.
    apply: (small_eq0 sN (sum_in bN lN (base_row bV sys PG).1) (a := l) (b := x)).
    by rewrite -EP; apply/subsetP=> w; clearbody R; table.
  by rewrite setU11 -EP => /esym/setU1P[//|]; move: (place l) lL; clearbody R; table.
have {}EG : G' = G.
  rewrite EG lx EP EQ setU1K ?in_setD ?(negbTE RG) ?andbF // setUA -[RHS](setID G [set P; Q]).
  by rewrite (setIidPr _) // subUset !sub1set PG.
rewrite EG lx in same cleft; have [||F0 [sys0 split0 chain]] := IH _ _ _ UV' sl.
- by rewrite (cardsD1 x) xV in size.
- move=> y /setDP[/setD1P[yx yV] yU]; have [yL _ _] := less_line UV VL yU yV.
  have [yP yQ] : y \notin P /\ y \notin Q.
    by move: (place y) (meet y) (subset_at y RY) yx yL; rewrite /R; table.
  rewrite /opposite (_ : [set D in F | y \in D] = [set D in G | y \in D]); first exact/opp/setDP.
  apply/setP=> D; rewrite !inE; apply: andb_id2r => yD.
  have off (K : {set T}) : y \notin K -> (D == K) = false by apply: contraNF => /eqP<-.
  by rewrite !off // in_sum (negbTE yP).
by exists F0; split; rewrite ?same //; apply: last_split chain xU cleft.
Qed.

Lemma stage_backward G : system (restrict N E) G -> removable G ->
  exists F, [/\ system (restrict N U) F, removable F & add_triangle F = G].
Proof.
move=> sys ok; have bE := base_grows bN sN bU (subsetUl U L); have cov := base_cover bE sys.
have EL : E :|: L = E by rewrite -setUA setUid.
have whole : {in G, forall R, ~~ crosses_cut L X R}.
  move=> R /(row_side tE sys cutL)/orP[RX|RY]; rewrite negbK ?RX // orbC (subset_trans RY) //.
  by apply/subsetP=> w; move: (place w); table.
have sides x : x \in L -> ~~ exposed G x -> exists P Q, [/\ P \in G :\ L /\ Q \in G :\ L,
  x \in P /\ x \in Q,
    P != Q, P \subset X :|: L /\ Q \subset Y :|: L & ~~ (P \subset L) /\ ~~ (Q \subset L)].
  move=> xL hidden; have [P [PG xP PX PL]] := side_has_row bN sN solE sys cutL xL hidden.
  have [Q [QG xQ QY QL]] := side_has_row bN sN solE sys (cutC (tight_binary tE) cutL) xL hidden.
  have leaves D : D \in G -> D != L -> ~~ (D \subset L).
    move=> /(row_circuit tE sys)/circuit_dependent dep; apply: contra => sub.
    exact/eqP/(circuit_min (cut_circuit tE cutL) dep sub).
  exists P, Q; rewrite !in_setD1 PL QL !leaves //; split=> //.
  apply: contraNneq (leaves P PG PL) => same; apply/subsetP=> w.
  by move: (place w) (subset_at w PX) (subset_at w QY); rewrite same; table.
have finish V H : U \subset V -> short_of_line N E L V H -> H \subset G -> G :\ L \subset H ->
    unique_union H \subset U -> removable H -> (forall x, x \in V :\: U -> ~~ exposed G x) ->
    exists F, [/\ system (restrict N U) F, removable F & split_along N F L X = H].
  move=> UV sl /subsetP HG /subsetP GH sub okH hidden; have [_ VL _] := sl.
  have [|F [sysF same /splits_removable[uu]]] := merge_all UV sl; last first.
    rewrite -uu => /(_ sub)[okF _]; exists F; split=> //; first exact/okF.
    by rewrite same (split_none sl) // => R /HG/whole.
  move=> x xVU; have /setDP[xV xU] := xVU; have [xL _ _] := less_line UV VL xU xV.
  have [P [Q [[/GH PH /GH QH] [xP xQ] PQ [? ?] [? ?]]]] := sides x xL (hidden x xVU).
  have pair : [set P; Q] \subset [set R in H | x \in R] by rewrite subUset !sub1set !inE PH QH xP.
  exists P, Q; split=> //; apply/esym/eqP; rewrite eqEcard pair cards2 PQ /=.
  rewrite -[X in _ <= X](okH.2 x (new xU)); last by apply: leq_trans (subset_leq_card pair);
    rewrite cards2 PQ.
  apply/subset_leq_card/subsetP=> R /setIdP[RH xR]; rewrite inE in_setD RH xR !andbT.
  by apply: contra xU => /(spare_earlier sub)[/subsetP->].
have [sub|/subsetPn[z once zU]] := boolP (unique_union G \subset U).
  have [||F [sysF okF EF]] := finish E G (subsetUl U L) _ (subxx G) (subsetDl _ _) sub ok => //.
    by move=> x /setDP[_]; apply/contra/subsetP.
  by exists F; rewrite /add_triangle EF cov subsetUr.
have zE : z \in E by rewrite /E -cov unique_cover.
have [zL UV VL] := less_line (subsetUl U L) EL zU zE.
have LG : L \in G by rewrite -(now zL zU); apply/(subsetP ok.1)/imset_f/setDP; rewrite new.
have sysH := P1_deletion (tight_binary tE) sys LG zL once; rewrite delete_restrict in sysH.
have bV := base_grows bN sN bU UV; have sl : short_of_line N E L (E :\ z) (G :\ L) by [].
have [||_ hidden] := add_line bN solE cutL sl _ zL; rewrite ?setD11 //.
  by move=> R /setD1P[_ /whole].
have covH := base_cover bV sysH; have zH : z \notin cover (G :\ L) by rewrite covH setD11.
have crowded x : x \in E :\ z :\: U -> 1 < degree (G :\ L) x.
  by case/setDP=> /setD1P[xz xE] xU; apply: hidden xz; move: xE xU; rewrite /E; table.
have sub : unique_union (G :\ L) \subset U.
  apply/subsetP=> x one; apply: contraT => xU; move: (crowded x) (unique_cover one).
  by rewrite covH in_setD xU ltnNge (exposed_degree one) => h /h.
have [okH _] := ear_removable zL zU zH sub hidden; rewrite setD1K // in okH.
have [|F [sysF okF EF]] := finish _ _ UV sl (subsetDl _ _) (subxx _) sub (okH.2 ok).
  move=> x /crowded/leq_trans/(_ (degree_subset x (subsetDl G [set L]))).
  by rewrite ltnNge; apply/contra/exposed_degree.
by exists F; rewrite /add_triangle EF setD1K // ifN //; apply: contra zH => /subsetP->.
Qed.

End Stage.

(* A separating triangle of N is a cut of each matroid that spans N. *)
Lemma cut_between V (L X Y : {set T}) : base N V -> L \subset V -> is_cut N L X Y ->
  is_cut (restrict N V) L (X :&: V) (Y :&: V).
Proof.
move=> [[_ all] spanned] LV cutX; have [LN L3 _ _ place _] := cutX.
have some (A B : {set T}) : is_cut N L A B -> A :&: V != set0.
  move=> cutA; apply/eqP=> far; have /set0Pn[e eA] := cut_left cutA.
  have [|C CN EC] := spanned e; first by move: (eq_at e far) eA; table.
  have [K [KN sub EK]] := side_part cutA CN.
  have few K' : K' \in N -> K' :\: L = K :\: L -> #|K' :&: L| <= 1 -> False.
    have -> : K :\: L = [set e].
      apply/setP=> w; move: (eq_at w far) (eq_at w EC) (eq_at w EK) (subset_at w sub) (cut_parts
        cutA w).
      by members; case: (w =P e) => [->|_]; move: eA; table.
    move=> K'N E small; have /setDP[eK _] : e \in K' :\: L by rewrite E set11.
    by move: (three_elements sN K'N eK); rewrite -(cardsID L) E cards1 addn1 ltnS ltnNge small.
  case: (one_of_three K (eq_leq L3)) => small; first by apply: (few K); rewrite // setIC.
  apply: (few (sum K L)); rewrite ?sum_in //; first by apply/setP=> w; table.
  by apply: leq_trans small; apply/subset_leq_card/subsetP=> w; table.
split=> // [|||w|C /restrictP[CN CV]]; [exact/restrictP | exact: some cutX | exact: some (cutC bN
  cutX) | |].
  by move: (place w) (subset_at w LV) (subset_at w (coverS (restrict_sub N V))); rewrite all; table.
have [K [KN inX E]] := side_part cutX CN.
apply/imsetP; exists K; [rewrite inE KN; apply/subsetP=> w | apply/setP=> w];
  by move: (eq_at w E) (subset_at w inX) (subset_at w CV) (subset_at w LV); table.
Qed.

Lemma all_stages (rest : seq {set T}) U : S \subset U -> base N U ->
  (forall L, L \in rest -> exists X Y, is_cut N L X Y) ->
  (forall e, e \in U -> e \notin S -> home e \subset U) ->
  (forall e, e \notin U -> home e = home_of rest e) -> exists extend,
  (forall F, system (restrict N U) F -> removable F ->
     [/\ system N (extend F), removable (extend F) & refines F (extend F)]) /\
  forall G, system N G -> removable G ->
    exists F, [/\ system (restrict N U) F, removable F & extend F = G].
Proof.
elim: rest U => [|L rest IH] U SU bU cuts earlier later.
  have -> : U = setT.
    apply/setP=> e; rewrite inE; apply: contraT => eU.
    by have [] := at_home (contra (subsetP SU e) eU); rewrite later // inE.
  by rewrite restrictT; exists id; split=> [F|G]; [do !split=> // | exists G].
have [X [Y cutN]] := cuts L (mem_head L rest); have bE := base_grows bN sN bU (subsetUl U L).
have cutL := cut_between bE (subsetUr U L) cutN.
have now e : e \in L -> e \notin U -> home e = L by move=> eL /later->; rewrite /home_of /= eL.
have [|||extend [forward backward]] := IH _ (subset_trans SU (subsetUl U L)) bE.
- by move=> K KR; apply: cuts; rewrite inE KR orbT.
- move=> e; rewrite inE; have [/earlier h _ /h/subset_trans|eU /now->] := boolP (e \in U);
    by rewrite ?subsetUr //; apply; apply: subsetUl.
- by move=> e; rewrite inE => /norP[/later-> /negbTE eL]; rewrite /home_of /= eL.
exists (extend \o add_triangle L (X :&: (U :|: L))); split=> [F sys ok|G sys ok].
  have [sys1 ok1 FG] := stage_forward SU bU earlier now cutL sys ok.
  by have [? ? /(refines_trans FG)] := forward _ sys1 ok1.
have [H [sysH okH <-]] := backward G sys ok.
by have [F [? ? <-]] := stage_backward SU bU earlier now cutL sysH okH; exists F.
Qed.

Theorem theorem15 : base N S -> (forall L, L \in order -> exists X Y, is_cut N L X Y) ->
  let M := restrict N S in exists extend,
  (forall G, system N G /\ removable G <-> exists2 F, system M F & extend F = G) /\
  forall F, system M F -> (forall e, e \in S -> exposed (extend F) e = exposed F e) /\
    forall F', system M F' -> merges (kept (extend F)) F' <-> F' = F.
Proof.
move=> bS cuts M; have tS := bS.1.1.
have [e ->//|//|extend [forward backward]] := all_stages (subxx S) bS cuts.
have none F : system M F -> spare F = set0.
  move=> sys; apply/eqP; rewrite imset_eq0 setD_eq0 -(base_cover bS sys).
  by apply/subsetP=> e /unique_cover.
have ok F : system M F -> removable F.
  move=> sys; rewrite removableE none // sub0set; split=> // e /negbTE eS /ltnW.
  by rewrite degree_gt0 (base_cover bS sys) eS.
exists extend; split=> [G|F sys].
  split=> [[sys /(backward G sys)[F [? _ ?]]]|[F sys <-]]; first by exists F.
  by case: (forward F sys (ok F sys)).
have [sysG _ [/(_ F) down same]] := forward F sys (ok F sys); split=> // F' sys'.
have {}down : merges (kept (extend F)) F by apply: down; rewrite /Statements.kept none // setD0;
  apply: merges_refl.
have ind : independent_rows (kept (extend F)).
  by move=> s /subset_trans/(_ (subsetDl _ _)); apply: (rows_independent sysG).
have spanned G H : system M G -> system M H -> G \subset span H.
  by move=> sG sH; apply/subsetP=> R /(row_in tS sG)/(rows_span tS sH)/spanP.
split=> [down'|->//]; apply/eqP; rewrite eqEsubset.
have [FF' F'F] := (spanned F F' sys sys', spanned F' F sys' sys).
rewrite (merges_unique ind (rows_neq0 tS sys) FF' F'F down down').
by rewrite (merges_unique ind (rows_neq0 tS sys') F'F FF' down' down).
Qed.

End Theorem15.
