(* Lemma 12 of three-sums.md: adding the triangle of a cut, one element at a time. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected
  Bridges.
From CycleSystems Require Import Lemma10 Lemma21 Splitting Theorem16 Moves ThreeSums.
From CycleSystems Require Import Theorem22 Pieces Theorem14 Gluing Between.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lemma12.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (C D K P Q R S U : {set T}) (F G H : {set {set T}}) (e l w : T).

Lemma degreeU1 R F e : R \notin F -> degree (R |: F) e = (e \in R) + degree F e.
Proof. by move=> RF; rewrite !degree_sum big_setU1. Qed.

Lemma base_row S F R : base N S -> system (restrict N S) F -> R \in F -> R \in N /\ R \subset S.
Proof. by move=> [[tS _] _] sys /(row_in tS sys)/restrictP. Qed.

Lemma base_cover S F : base N S -> system (restrict N S) F -> cover F = S.
Proof.
move=> bS sys; apply/eqP; rewrite eqEsubset; apply/andP; split.
  by apply/bigcupsP=> R /(base_row bS sys)[].
have [[tS all] _] := bS; rewrite -{1}all; apply/bigcupsP=> C /(rows_span tS sys)[s sF <-].
exact: sum_of_covered.
Qed.

(* One more element, and one more row. *)
Lemma one_more S F G P l : base N S -> system (restrict N S) F -> l \notin S ->
  G \subset restrict N (l |: S) -> F \subset span G -> P \in G -> l \in P -> #|G| <= #|F|.+1 ->
  theta_free G -> system (restrict N (l |: S)) G.
Proof.
move=> [[tS _] _] sys lS GM FG PG lP size free; have bM := binary_restrict bN (l |: S).
have PM := subsetP GM P PG; have less : delete (restrict N (l |: S)) [set l] = restrict N S.
  by apply/setP=> C; rewrite in_delete1 !inE -andbA -subsetD1 setU1K.
have old C : C \in restrict N (l |: S) -> l \notin C -> C \in span G.
  move=> CM lC; apply/(subsetP (span_subset FG))/spanP/(rows_span tS sys).
  by rewrite -less in_delete1 CM.
have E : span G = restrict N (l |: S).
  apply/setP=> C; apply/idP/idP=> [/spanP[s sG <-]|CM];
    first exact/(sum_of_in bM)/(subset_trans sG).
  have [lC|] := boolP (l \in C); last exact: old.
  by rewrite -(sumK P C) (sum_in (binary_span G) (span_row PG)) // old ?sum_in // in_sum lP lC.
have /imset_injP inj : #|span G| == #|powerset G|.
  rewrite eqn_leq leq_imset_card E card_powerset (card_space bM) leq_exp2l //.
  by rewrite (corank_delete bM (in_cover PM lP)) less; case: sys => <-.
rewrite -E; apply: (span_system free) => s sG; apply: contra_neq; rewrite -sum_of0.
by apply: inj; rewrite inE ?sub0set.
Qed.

(* G is F with one row split at the new element l. *)
Definition cleaves l F G := exists P Q, [/\ sum P Q \in F, 3 < #|sum P Q|, P :&: Q = [set l],
  l \notin cover F & G = P |: (Q |: (F :\ sum P Q))].

Variables E L X Y : {set T}.
Hypotheses (solE : solid N E) (cutL : is_cut (restrict N E) L X Y).
Let tE := solE.1.
Let place w : (w \in X) + (w \in Y) + (w \in L) == (w \in E).
Proof. by rewrite -solE.2; apply: cut_parts. Qed.

Definition crosses_cut R := ~~ ((R \subset X :|: L) || (R \subset ~: X)).
Definition short_of_line S F := [/\ base N S, S :|: L = E & system (restrict N S) F].

(* Lemma 10(c), also for a line that holds no element of M. *)
Lemma halves S F R : short_of_line S F -> R \in F -> crosses_cut R ->
  exists l, [/\ l \in L, l \notin S, l |: (R :&: X) \in N & R :\: X \subset Y].
Proof.
move=> [bS SL sys] RF /norP[/subsetPn[v vR vY] /subsetPn[u uR uX]]; have [[tS all] _] := bS.
have [RN RS] := base_row bS sys RF; have SE : S \subset E by rewrite -SL subsetUl.
have RE : R \in restrict N E by rewrite inE RN (subset_trans RS).
have [none|[f /setIP[fL fS]]] := set_0Vmem (L :&: S).
  have /card_gt0P[f fL] : 0 < #|L| by rewrite (cut_three cutL).
  have [/restrictP[HN _] [l [i [lL EH]]]] := halfP tE fL cutL RE; exists l; split=> //.
  - by move: (eq_at l none) lL; table.
  - case: i EH => EH; first by apply: in_eq HN; apply/setP=> w; rewrite EH; table.
    have /circuitP[_ _ least] := row_circuit tS sys RF.
    have sub : half (restrict N E) L X R \subset R by apply/subsetP=> w; rewrite EH; table.
    suff /setP/(_ v) : half (restrict N E) L X R = R by rewrite EH; move: vR vY; table.
    apply: (least _ _ _ sub); first by rewrite inE HN (subset_trans sub).
    by apply: (nonempty (e := u)); rewrite EH; move: uR uX; table.
  by apply/subsetP=> w; move: (place w) (eq_at w none) (subset_at w RS) (subset_at w SE); table.
have cr : crossing_row F X Y R.
  rewrite /crossing_row RF (nonempty (e := u)) ?(nonempty (e := v)) //; last by move: uR uX; table.
  by move: (place v) (subset_at v RS) (subset_at v SE) vR vY; table.
have [|||l [lL lS EX EY ER]] := crossing_end tS tE sys fL _ _ _ cutL cr; rewrite ?all //.
- move=> C; rewrite !inE -andbA; congr (_ && _); apply/esym/andb_idl => /subset_trans; exact.
- by rewrite solE.2 setUC SL.
rewrite all in lS; exists l; split=> //.
  have [/restrictP[HN _] _] := halfP tE fL cutL RE.
  by apply: in_eq HN; apply/setP=> w; rewrite EX; table.
by apply/subsetP=> w; move: (eq_at w ER); rewrite in_sum EX EY; table.
Qed.

Lemma split_one S F R : short_of_line S F -> R \in F -> crosses_cut R -> exists l G,
  [/\ l \in L :\: S, short_of_line (l |: S) G, split_along N G L X = split_along N F L X,
      forall w, degree G w = degree F w + 2 * (w == l)
    & [/\ l |: (R :&: X) \in N, cleaves l F G
        & G = (l |: (R :&: X)) |: ((l |: (R :\: X)) |: (F :\ R))]].
Proof.
move=> sl RF cr; have [l [lL lS PN RY]] := halves sl RF cr; have [bS SL sys] := sl.
have [RN RS] := base_row bS sys RF; have [[tS _] _] := bS.
set P := l |: _ in PN; pose Q := l |: (R :\: X); pose G := P |: (Q |: (F :\ R)).
have lR : l \notin R by apply: contra lS; apply/subsetP.
have [lP lQ] : l \in P /\ l \in Q by rewrite !setU11.
have at_l w : (w == l) ==> (w \notin R) && (w \in L) by apply/implyP=> /eqP->; rewrite lR.
have PQ : sum P Q = R by apply/setP=> w; move: (at_l w); rewrite /P /Q; table.
have QN : Q \in N by rewrite -(sumK P Q) PQ sum_in.
have ne : P != Q by apply: contraTneq RF => same; rewrite -PQ same sum_self (rows_neq0 tS sys).
have lF : l \notin cover (F :\ R).
  by apply: contra lS; rewrite -(base_cover bS sys); apply/subsetP/coverS/subsetDl.
have [PG QG] : P \in G /\ Q \in G by rewrite !in_setU1 !eqxx orbT.
have FG : F :\ R \subset G by rewrite /G setUA subsetUr.
have QF : Q \notin F :\ R := not_in_rest lF lQ.
have PF : P \notin Q |: (F :\ R) by rewrite in_setU1 negb_or ne (not_in_rest lF lP).
have cleft : cleaves l F G.
  exists P, Q; rewrite PQ (base_cover bS sys); split=> //.
    rewrite -(cardsID X); apply: (@leq_add 2 2).
      by apply: (two_in sN PN lP (x := l)); rewrite subDset.
    by apply: (two_in sN QN lQ (x := l)); rewrite subDset.
  by apply/setP=> w; rewrite /P /Q; table.
exists l, G; split=> // [|||w]; first exact/setDP.
- split; [exact: (base_grows bN sN bS (subsetUr _ _)) | |].
    by rewrite -setUA SL; apply/setUidPr; rewrite sub1set -SL inE lL orbT.
  apply: (one_more bS sys lS _ _ PG lP).
  + rewrite !subUset !sub1set !inE PN QN !setUS ?subIset ?RS ?(subset_trans (subsetDl R X)) //=.
    exact: subset_trans (subsetDl _ _) (subset_trans (rows_in tS sys) (restrict_grows N (subsetUr _
      _))).
  + apply/subsetP=> D DF; have [->|DR] := eqVneq D R; last exact/span_row/(subsetP FG)/setD1P.
    by rewrite -PQ (sum_in (binary_span G)) ?span_row.
  + by rewrite !cardsU1 PF QF (cardsD1 R F) RF.
  apply: (theta_free_part ne lP lQ lF); rewrite ?PQ ?setD11 ?setD1K //.
    by apply/setP=> w; rewrite /P /Q; table.
  exact: tight_theta_free tS sys.
- have wholeP : P \subset X :|: L by apply/subsetP=> w; move: (at_l w); rewrite /P; table.
  have wholeQ : Q \subset ~: X by apply/subsetP=> w; move: (at_l w) (place w); rewrite /Q; table.
  have same K k : l |: K \in N -> k |: K \in N -> k |: K = l |: K.
    move=> lN kN; apply/sum_eq0/(small_eq0 sN (sum_in bN kN lN) (a := k) (b := l)).
    by apply/subsetP=> w; table.
  apply/setP=> D; rewrite !inE; apply: andb_id2l => DN; apply/exists_inP/exists_inP=> -[K].
    case/setU1P=> [->|/setU1P[->|/setD1P[_ KF]]]; last by exists K.
      rewrite wholeP => DP; exists R; rewrite // (negbTE cr).
      by apply/exists_inP; exists l; rewrite // -/P [D == P]DP.
    rewrite wholeQ orbT => DQ; exists R; rewrite // (negbTE cr).
    by apply/exists_inP; exists l; rewrite // -/Q DQ orbT.
  have [-> _|KR KF] := eqVneq K R; last by exists K => //; apply/(subsetP FG)/setD1P.
  rewrite (negbTE cr) => /exists_inP[k _ /pred2P[] ED]; rewrite ED in DN *.
    by exists P; rewrite // wholeP (same _ _ PN DN) /=.
  by exists Q; rewrite // wholeQ orbT (same _ _ QN DN).
rewrite -{1}(setD1K RF) !degreeU1 ?setD11 // addnA [RHS]addnAC; congr (_ + _).
by move: (at_l w); rewrite /P /Q; table.
Qed.

Lemma split_none S F : short_of_line S F -> {in F, forall R, ~~ crosses_cut R} ->
  split_along N F L X = F.
Proof.
move=> [bS _ sys] none; apply/setP=> D; apply/setIdP/idP=> [[_ /exists_inP[R RF]]|DF].
  by rewrite (negbNE (none R RF)) => /eqP->.
split; first by case: (base_row bS sys DF).
by apply/exists_inP; exists D; rewrite // (negbNE (none D DF)).
Qed.

Inductive splits_to S : {set {set T}} -> {set {set T}} -> Prop :=
| no_split F : splits_to S F F
| last_split F G H l : splits_to S F G -> l \notin S -> cleaves l G H -> splits_to S F H.

Lemma split_all S F (H := split_along N F L X) : short_of_line S F -> exists S1,
  [/\ S \subset S1, short_of_line S1 H, {in H, forall R, ~~ crosses_cut R},
      forall w, degree H w = degree F w + 2 * (w \in S1 :\: S)
    & forall U F0, U \subset S -> splits_to U F0 F -> splits_to U F0 H].
Proof.
rewrite {}/H; have [n] := ubnP #|L :\: S|; elim: n S F => // n IH S F size sl.
have [/exists_inP[R RF cr]|/exists_inPn none] := boolP [exists R in F, crosses_cut R]; last first.
  rewrite (split_none sl none).
  by exists S; split=> // w; rewrite setDv inE addn0.
have [l [G [lLS slG <- deg [_ cleft _]]]] := split_one sl RF cr.
have [|S1 [sub sl1 whole deg1 keep1]] := IH _ _ _ slG.
  by move: size; rewrite (cardsD1 l) lLS setDDl setUC.
move: sub; rewrite subUset sub1set => /andP[l1 sub]; exists S1; split=> // [w|U F0 US chain].
  rewrite deg1 deg -addnA; congr (_ + _); members.
  by case: (w =P l) => [->|_]; move: lLS l1; table.
apply: keep1 (subset_trans US (subsetUr _ _)) (last_split chain _ cleft).
by case/setDP: lLS => _; apply/contra/subsetP.
Qed.

(* With no crossing row, the two sides share the other two elements of L, and these are a joint. *)
Lemma add_line S F z : short_of_line S F -> {in F, forall R, ~~ crosses_cut R} -> z \in L ->
  z \notin S -> system (restrict N E) (L |: F) /\ forall w, w \in L -> w != z -> 1 < degree F w.
Proof.
move=> [bS SL sys] whole zL zS; have [[tS all] _] := bS; have cov := base_cover bS sys.
have cutY := cutC (tight_binary tE) cutL; have L3 := cut_three cutL.
have [XS YS] : X \subset S /\ Y \subset S.
  by split; apply/subsetP=> w; move: (place w) (eq_at w SL); table.
have large : 3 < #|cover (restrict N S)|.
  rewrite all -(cardsID X); apply: (@leq_add 3 1);
    first by rewrite (setIidPr XS) (side_large tE cutL).
  case/set0Pn: (cut_right cutL) => w wY; apply/card_gt0P; exists w.
  by move: (place w) (subset_at w YS) wY; table.
have fF := system_firm tS large sys; pose A := inside F (X :|: L);
  have AF : A \subset F := restrict_sub _ _.
have inA R w : R \in F -> w \in R -> w \notin L -> (R \in A) = (w \in X).
  move=> RF wR wL; rewrite inE RF /=; case: (boolP (R \subset _)) (negbNE (whole R RF)) => /=.
    by move/(subset_at w); move: wR wL; table.
  by move=> _ /(subset_at w); move: wR; table.
have two (U : {set T}) (B : {set {set T}}) : 2 < #|U| -> U \subset S ->
    (forall R w, R \in F -> w \in R -> w \in U -> R \in B) -> 1 < #|B|.
  move=> /ltnW/card_gt1P[v [w [vU wU /eqP vw]]] /subsetP US inB; rewrite ltnNge.
  apply/negP=> /card_le1_eqP one; have row e : e \in U ->
    exists R, [/\ R \in F, e \in R & exposed F e].
    move=> eU; move: (US e eU); rewrite -cov => /coverP[R RF eR]; exists R; split=> //.
    by apply/uniqueP; exists R; split=> // Q QF eQ; apply: one; apply: (inB _ e).
  have [[R [RF vR vF]] [Q [QF wQ wF]]] := (row v vU, row w wU); apply: vw.
  by apply: (firm_one fF RF) => //; rewrite (one Q R) //; [apply: (inB _ w) | apply: (inB _ v)].
have twoA : 1 < #|A|.
  apply: (two X _ (side_large tE cutL) XS) => R w RF wR wX.
  by rewrite (inA R w) //; move: (place w) wX; table.
have twoB : 1 < #|F :\: A|.
  apply: (two Y _ (side_large tE cutY) YS) => R w RF wR wY.
  by rewrite in_setD RF (inA R w) //; move: (place w) wY; table.
have /cards2P[x [y [xy Exy]]] : #|L :\ z| == 2 by move: L3; rewrite (cardsD1 z) zL add1n => -[->].
have sub : shared F A \subset [set x; y].
  apply/subsetP=> w /sharedP[R [Q [RA QF QA wR wQ]]]; rewrite -Exy; apply/setD1P; split.
    by apply: contraNneq zS => <-; rewrite -cov (in_cover QF).
  by apply: contraR QA => wL; rewrite (inA Q w) // -(inA R w) // (subsetP AF).
have ends : shared F A = [set x; y].
  have [/card_gt0P[R RA] /card_gt0P[Q /setDP[QF QA]]] := (ltnW twoA, ltnW twoB).
  have other v := subsetPn (two_shared tS v (rows_in tS sys) (rows_neq0 tS sys) (rows_span tS sys)
    AF RA QF QA).
  have [v vA _] := other x; have [w wA] := other v; rewrite inE => wv.
  by apply/eqP; rewrite eqEcard sub cards2 xy (two_of wv wA vA).
have jA : joint F A x y by [].
have hidden w : w \in L -> w != z -> w \in cover F /\ ~~ exposed F w.
  move=> wL wz; have wxy : w \in [set x; y] by rewrite -Exy; apply/setD1P.
  split; last exact: (joint_hidden jA wxy).
  by have [_ [R [_ RF _ _ /(in_cover RF)]]] := joint_rows jA wxy.
split=> [|w /hidden h /h[wF]]; last by rewrite exposedE wF ltnNge.
have EE : z |: S = E.
  rewrite -SL; apply/setP=> w; members; case: eqP => [->|/eqP wz]; first by rewrite zL orbT.
  by rewrite /= orb_idr // => /hidden/(_ wz)[]; rewrite cov.
rewrite -EE; apply: (one_more bS sys zS _ _ (setU11 L F) zL).
- rewrite subUset sub1set {1}EE (cut_in cutL).
  exact: subset_trans (rows_in tS sys) (restrict_grows N (subsetUr _ _)).
- by apply/subsetP=> R RF; apply/span_row/setU1r.
- by rewrite cardsU1; case: (_ \notin _).
have group B R e : joint F B x y -> R \in B -> cut_off (L |: F) R e.
  move=> jB; have [/subsetP BF _ _ _ endsB] := jB; apply: (@group_cut_off _ _ B x y).
    move=> Q Q' w QB /setDP[/setU1P[-> _ wQ wL|Q'F Q'B wQ wQ']].
      by rewrite -Exy in_setD1 wL andbT; apply: contraNneq zS => <-;
        rewrite -cov (in_cover (BF Q QB)).
    by rewrite -endsB (in_shared QB Q'F Q'B wQ wQ').
  move=> Q w /BF/(firm_free fF w)[a [Z [aQ Zw small]]]; exists a, Z; split=> //.
  apply: leq_trans small; rewrite [cut F _ _]cut_rows (big_setID B) /= (setIidPr _);
    last exact/subsetP.
  by rewrite -!cut_rows leq_add2l (other_group fF jB).
move=> R e /setU1P[->|RF].
  apply: (ear_cut_off e (setU11 L F) L3 zL); apply/uniqueP; exists L.
  by split; rewrite ?setU11 // => Q /setU1P[//|QF /(in_cover QF)]; rewrite cov (negbTE zS).
by have [/(group _ _ e jA)//|RA] := boolP (R \in A); apply/(group _ _ e (jointC jA))/setDP.
Qed.

Theorem lemma12 S F (H := split_along N F L X) (G := if L \subset cover H then H else L |: H) :
  short_of_line S F -> system (restrict N E) G /\ forall e, e \in S -> exposed G e = exposed F e.
Proof.
case/split_all=> S1 [SS1]; rewrite -/H => sl whole deg _; have [bS SL sys] := sl.
have same e : e \in S -> degree H e = degree F e by move=> eS; rewrite deg inE eS addn0.
have exp (B : {set {set T}}) e : exposed B e = (degree B e == 1) by rewrite /exposed inE.
rewrite /G (base_cover bS sys); case: ifPn => [/setUidPl|/subsetPn[z zL zS]].
  by rewrite SL => ->; split=> // e /same; rewrite !exp => ->.
have [sysE hidden] := add_line sl whole zL zS; split=> // e eS; rewrite !exp -(same e eS) degreeU1.
  have [eL|//] := boolP (e \in L); have ez : e != z by apply: contraNneq zS => <-;
    apply: subsetP eS.
  by case: (degree H e) (hidden e eL ez) => [|[]].
by apply: contra zS => /(base_row bS sys)[_ /subsetP]; apply.
Qed.

End Lemma12.

Lemma lemma12_whole (T : finType) (N F : {set {set T}}) (L X S : {set T}) :
  binary N -> three_connected N -> separates N L X -> ~: S \subset L -> coindependent N (~: S) ->
  three_connected [set C : {set {e | e \in S}} | val @: C \in N] -> system (restrict N S) F ->
  let H := split_along N F L X in let G := if L \subset cover H then H else L |: H in
  system N G /\ forall e, e \in S -> exposed G e = exposed F e.
Proof.
move=> bN conn sep SL spanned connS sys; have large := separates_large sep.
have sN := whole_simple bN conn large; have sol := whole_solid bN conn large.
have cutL := separates_cut bN conn sep; rewrite -{1}(restrictT N) in cutL.
have bS : base N S.
  apply: (base_of bN sN _ spanned connS); rewrite -(cardsID X); apply: (@leq_add 3 1).
    apply: leq_trans (side_large sol.1 cutL) _; apply/subset_leq_card/subsetP=> w.
    by move: (cut_parts cutL w) (subset_at w SL); table.
  by case/set0Pn: (cut_right cutL) => w wY; apply/card_gt0P; exists w; move: wY (subset_at w SL);
    table.
have := @lemma12 _ N bN sN _ _ _ _ sol cutL S F; rewrite restrictT; apply; split=> //.
by apply/setP=> w; rewrite in_setT; move: (subset_at w SL); table.
Qed.
