(* Lemma 10(c) and case 1 of Theorem 16 of thetas.md: splitting the rows that cross a cut. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1 Paper Menger Lemma5 Links.
From CycleSystems Require Import ThreeConnected Bridges Lemma10 Lemma21.
Set Implicit Arguments.
Unset Strict Implicit.

Section Splitting.
(* N is M + L. *)
Variables (T : finType) (M N F : {set {set T}}) (L : {set T}) (f : T).
Hypotheses (tM : tight M) (tN : tight N) (sysF : system M F) (fL : f \in L) (fM : f \in cover M).
Hypothesis old : forall C, (C \in M) = (C \in N) && (C \subset cover M).
Hypothesis new : cover N \subset L :|: cover M.
Implicit Types (C D H K Q R S X Y : {set T}) (s t : {set {set T}}) (l v w : T).
Let bM := tight_binary tM.
Let bN := tight_binary tN.
Let sN := tight_simple tN.

Lemma old_in C : C \in M -> C \in N. Proof. by rewrite old => /andP[]. Qed.
Let row_new R (RF : R \in F) := old_in (row_in tM sysF RF).
Let row_old R (RF : R \in F) := sub_cover (row_in tM sysF RF).

(* The part of C in X, with its end. *)
Definition half X C :=
  odflt set0 [pick K in N | [&& K \subset X :|: L, K :&: X == C :&: X & #|K :&: L| <= 1]].
Definition crossing_row X Y R := [&& R \in F, R :&: X != set0 & R :&: Y != set0].

Lemma crossing_rowC X Y R : crossing_row X Y R -> crossing_row Y X R.
Proof. by case/and3P=> *; apply/and3P. Qed.

Section OneSide.
Variables X Y : {set T}.
Hypothesis cutL : is_cut N L X Y.
Let LN := cut_in cutL.
Let place := cut_parts cutL.

(* Either C has no part in X, or its half is that part and one element of L, or just that part. *)
Lemma halfP C : C \in N -> half X C \in N /\
  exists l (i : bool), l \in L /\ forall w,
    (w \in half X C) = (w \in C) && (w \in X) || i && (w == l).
Proof.
move=> CN; rewrite /half; case: pickP => [K /and4P[KN sub /eqP E small]|none] /=.
  split=> //; have [KL|[l lKL]] := set_0Vmem (K :&: L).
    exists f, false; split=> // w; move/eqP: (eq_at w E); move/eqP: (eq_at w KL).
    by move: (subset_at w sub); table.
  exists l, true; split=> [|w]; first by case/setIP: lKL.
  have -> : (w == l) = (w \in K :&: L) by apply/eqP/idP=> [->//|]; apply: (card_le1_eqP small).
  by move/eqP: (eq_at w E); move: (subset_at w sub); table.
have [K [KN sub E]] := side_part cutL CN; exfalso.
have [small|big] := leqP #|K :&: L| 1; first by move: (none K); rewrite KN sub E eqxx small.
case/and4P: (none (sum K L)); split; rewrite ?sum_in ?sum_sub ?subsetUr //.
  by rewrite -E; apply/eqP/setP=> w; move: (place w); table.
rewrite (_ : _ :&: L = L :\: K); last by apply/setP=> w; table.
by rewrite cardsD setIC (cut_three cutL) leq_subLR addn1.
Qed.

Lemma half_in C : C \in N -> half X C \in N. Proof. by case/halfP. Qed.

Lemma half_at C w : C \in N -> (w \notin L) ==> ((w \in half X C) (+) ~~ ((w \in C) && (w \in X))).
Proof.
case/halfP=> _ [l [i [lL ->]]]; case: (w =P l) => [->|_]; first by rewrite lL.
by rewrite andbF; table.
Qed.

Lemma side_old w : (w \in X) ==> (w \in cover M).
Proof. by move: (place w) (subset_at w new); table. Qed.

Section Crossing.
Variable R : {set T}.
Hypothesis cr : crossing_row X Y R.
Let RF : R \in F. Proof. by case/and3P: cr. Qed.

Lemma crossing_two : 1 < #|R :&: X|.
Proof.
have [HN [l [i [lL E]]]] := halfP (row_new RF); case/and3P: cr => _ /set0Pn[w /setIP[wR wX]] _.
apply: (two_in sN HN (e := w) (x := l)); first by rewrite E wR wX.
by apply/subsetP=> v; members; rewrite E; case: (i); table.
Qed.

Hypothesis long : 3 < #|R|.

(* No part of R in X has an element of M as its end. *)
Lemma no_old_end K l : K \in N -> l \in cover M -> K \subset l |: (R :&: X) -> l \in L -> K = set0.
Proof.
move=> KN lM sub lL; have cR := row_circuit tM sysF RF.
have KM : K \in M.
  by rewrite old KN (subset_trans sub) // subUset sub1set lM subIset // (row_old RF).
have /(inside_times cR KM)[[] //= E] : K \subset R.
  apply: (spans_nothing tM
    (w := l) (large_row tM sysF RF long) cR (row_nonseparating tM sysF RF long) KM).
  by apply: subset_trans sub (setUS _ (subsetIl _ _)).
case/and3P: cr => _ _ /set0Pn[w]; move: (subset_at w sub) (place w); rewrite E; members.
by case: (w =P l) => [->|_]; rewrite ?lL; table.
Qed.

Lemma new_end : exists l, [/\ l \in L, l \notin cover M
  & forall w, (w \in half X R) = (w \in R) && (w \in X) || (w == l)].
Proof.
have [HN [l [i [lL E]]]] := halfP (row_new RF); case/and3P: (cr) => _ /set0Pn[w /setIP[wR wX]] _.
have no v : v \in L -> v \in cover M -> half X R \subset v |: (R :&: X) -> False.
  by move=> vL vM /(no_old_end HN vM)/(_ vL)/setP/(_ w); rewrite E wR wX inE.
case: i E => E; last by case: (no f) => //; apply/subsetP=> v; rewrite E; table.
by exists l; split=> //; apply/negP=> /(no l lL); apply; apply/subsetP=> v; rewrite E; table.
Qed.

Lemma side_outside : ~~ (X \subset R).
Proof.
apply/negP=> XR; have [K [/handle_cycle KN sub E]] := side_path tN cutL fL.
suff K0 : K = set0 by move/eqP: (eq_at f E); rewrite K0 !inE eqxx.
apply: (no_old_end KN fM _ fL); apply/subsetP=> w.
by move/eqP: (eq_at w E); move: (subset_at w sub) (subset_at w XR); table.
Qed.

(* The part of R in X is a path: no smaller part of it has an end. *)
Lemma half_minimal C : C \in N -> C :&: X \subset R -> C :&: X = set0 \/ half X C = half X R.
Proof.
move=> CN sub; have [HN [l' [i [l'L E']]]] := halfP CN; have [l [lL lM E]] := new_end.
have RN := half_in (row_new RF).
have [/orP l'M|] := boolP (~~ i || (l' \in cover M)).
  left; have [v [vL vM inside]] :
    exists v, [/\ v \in L, v \in cover M & half X C \subset v |: (R :&: X)].
    case: l'M => [/negbTE i0|l'M]; [exists f | exists l']; split=> //; apply/subsetP=> w;
      by rewrite E' ?i0; move: (subset_at w sub); case: (i); table.
  by apply/setP=> w; move: (E' w); rewrite (no_old_end HN vM inside vL); table.
case/norP=> /negPn i1 l'M; rewrite i1 /= in E'; right; apply: sum_eq0.
have [same|ll'] := eqVneq l' l.
  apply: (no_old_end (sum_in bN HN RN) fM _ fL); apply/subsetP=> w; members; rewrite E E' same.
  by move: (subset_at w sub); table.
have [c [cl' cl inL]] := third_corner (cut_three cutL) l'L lL ll'.
have fc : f = c by move: fL; rewrite inL => /or3P[]/eqP// Ef; rewrite -Ef fM in lM l'M.
have : sum (sum (half X C) (half X R)) L = set0.
  apply: (no_old_end (sum_in bN (sum_in bN HN RN) LN) fM _ fL); apply/subsetP=> w; members.
  rewrite E E' fc; move: (subset_at w sub) (place w); rewrite inL.
  by case: (w =P l') => [->|_]; rewrite ?(negbTE ll'); table.
move/setP/(_ c); members; rewrite E E'; move: (place c); rewrite inL eqxx (negbTE cl) (negbTE cl').
by table.
Qed.

End Crossing.
End OneSide.

Section BothSides.
Variables X Y : {set T}.
Hypothesis cutX : is_cut N L X Y.
Let cutY := cutC bN cutX.
Let LN := cut_in cutX.
Let place := cut_parts cutX.

Lemma crossing_long R : crossing_row X Y R -> 3 < #|R|.
Proof.
move=> cr; rewrite -(cardsID X R); apply: (@leq_add 2 2 _ _ (crossing_two cutX cr)).
apply: leq_trans (crossing_two cutY (crossing_rowC cr)) _.
by apply/subset_leq_card/subsetP=> w; move: (place w); table.
Qed.

Lemma sum_halves C : C \in N -> exists i, sum C (sum (half X C) (half Y C)) = times i L.
Proof.
move=> CN; apply: (inside_times (cut_circuit tN cutX)).
  by rewrite !sum_in ?(half_in cutX) ?(half_in cutY).
apply/subsetP=> w; move: (half_at cutX w CN) (half_at cutY w CN) (place w) (subset_at w (sub_cover
  CN)).
by table.
Qed.

(* R consists of a path in X and a path in Y, with the end l that is no element of M. *)
Record ends_at R l : Prop := EndsAt {
  end_line : l \in L;
  end_new : l \notin cover M;
  end_left : forall w, (w \in half X R) = (w \in R) && (w \in X) || (w == l);
  end_right : forall w, (w \in half Y R) = (w \in R) && (w \in Y) || (w == l);
  end_sum : sum (half X R) (half Y R) = R }.

(* Lemma 10(c). *)
Lemma crossing_end R : crossing_row X Y R -> exists l, ends_at R l.
Proof.
move=> cr; have long := crossing_long cr; have cr' := crossing_rowC cr; have /and3P[RF _ _] := cr.
have [l [lL lM EX]] := new_end cutX cr long; have [l' [l'L l'M EY]] := new_end cutY cr' long.
have off v : v \notin cover M -> (v \in R) = false by apply/contraNF/subsetP/row_old.
have RN := row_new RF; have [i /setP Ei] := sum_halves RN.
have := Ei l; members; rewrite EX EY (off l) // eqxx lL andbT /=.
have [same /= i0|ll' /= i1] := eqVneq l l'.
  rewrite -same in EY; exists l; split=> //; apply/esym/sum_eq0; rewrite -i0 in Ei; exact/setP.
rewrite -i1 /= in Ei; have ap : apart M R X.
  move=> C /old_in CN; pose H := half X C.
  pose K := sum H (sum (times (l \in H) (half X R)) (times (l' \in H) (half Y R))).
  have KN : K \in N by rewrite !sum_in ?times_in ?(half_in cutX) ?(half_in cutY).
  have E : K :\: R = (C :&: X) :\: R.
    apply/setP=> w; move/eqP: (Ei w); move: (half_at cutX w CN) (place w); rewrite /K -/H; members.
    rewrite EX EY; case: (w =P l) => [->|_]; first by rewrite (negbTE ll') lL; table.
    by case: (w =P l') => [->|_]; rewrite ?l'L; table.
  rewrite -E in_contract // old KN; apply/subsetP=> w; move/eqP: (eq_at w E).
  by move: (side_old cutX w) (subset_at w (row_old RF)); clearbody K; table.
have /subsetPn[a aX aR] := side_outside cutX cr long.
have /subsetPn[b bY bR] := side_outside cutY cr' long.
have := nonseparating_apart (row_nonseparating tM sysF RF long) ap
  (implyP (side_old cutX a) aX) (implyP (side_old cutY b) bY) aR bR aX.
by move: (place b) bY; table.
Qed.

Lemma two_crossing R Q K : crossing_row X Y R -> Q \in F -> Q != R -> K \in N -> K \subset R :|: Q
  ->
  exists i j, K = sum (times i R) (times j Q).
Proof.
move=> cr QF QR KN sub; have /and3P[RF _ _] := cr.
apply: (inside_two_rows tM sysF RF (row_nonseparating tM sysF RF (crossing_long cr))) => //.
by rewrite old KN (subset_trans sub) // subUset !row_old.
Qed.

(* No two crossing rows have the same end. *)
Lemma same_end R Q l : crossing_row X Y R -> crossing_row X Y Q -> ends_at R l -> ends_at Q l -> Q
  = R.
Proof.
move=> cr cr' [lL _ EX _ _] [_ _ _ EY _]; apply/eqP; apply: absurdly => QR.
have [/and3P[RF _ _] /and3P[QF _ _]] := (cr, cr').
have own (Z : {set T}) : 1 < #|R :&: Z| -> exists2 a, a \in R :&: Z & a \notin Q.
  case/card_gt1P=> a [b [aZ bZ ab]]; have [aQ|] := boolP (a \in Q); last by exists a.
  exists b => //; apply: contra QR => bQ; apply/eqP/esym/(rows_share_one tM sysF RF QF ab).
    by move: aZ aQ; table.
  by move: bZ bQ; table.
have [||i [j /setP E]] := two_crossing (K := sum (half X R) (half Y Q)) cr QF QR.
- by rewrite sum_in ?(half_in cutX) ?(half_in cutY) ?row_new.
- by apply/subsetP=> w; members; rewrite EX EY; table.
have value w : w \notin L -> w \in R -> w \notin Q -> (w \in X) = i.
  move=> wL wR /negbTE wQ; move: (E w); members; rewrite EX EY wR wQ.
  by case: (w =P l) wL => [->|_]; rewrite ?lL //= ?orbF andbT andbF !addbF.
have [a /setIP[aR aX] aQ] := own X (crossing_two cutX cr).
have [b /setIP[bR bY] bQ] := own Y (crossing_two cutY (crossing_rowC cr)).
have aL : a \notin L by move: (place a) aX; table.
have [bL /negbTE bX] : b \notin L /\ b \notin X by move: (place b) bY; table.
by move: (value a aL aR aQ) (value b bL bR bQ); rewrite aX bX => <-.
Qed.

(* A cycle that meets Y only in some crossing rows can be cut short at their ends. *)
Lemma cut_short s K : K \in M -> K != set0 -> (forall R, R \in s -> crossing_row X Y R) ->
  K :&: Y \subset cover s -> exists K', [/\ K' \in N, K' != set0
    & forall w, w \in K' -> w \in K :\: Y \/ exists2 R, R \in s & ends_at R w].
Proof.
move=> KM K0 crs sub; have KN := old_in KM; have KE := sub_cover KM.
have [KY|[v /[dup] vKY /(subsetP sub)/coverP[R Rs _]]] := set_0Vmem (K :&: Y).
  by exists K; split=> // w wK; left; move/eqP: (eq_at w KY); move: wK; table.
have cr := crs R Rs; have [l endR] := crossing_end cr; have [lL lM EX EY ER] := endR.
have [/subsetP one|/subsetPn[Q Qs]] := boolP (s \subset [set R]).
  have [|KY|E] := half_minimal cutY (crossing_rowC cr) (crossing_long cr) KN.
  - by apply: subset_trans sub _; apply/bigcupsP=> D /one/set1P->.
  - by rewrite KY inE in vKY.
  exists (sum K (half Y K)); split; first by rewrite sum_in ?(half_in cutY).
    by apply: (nonempty (e := l)); rewrite in_sum E EY eqxx; move: (subset_at l KE) lM; table.
  move=> w; have [->|wl] := eqVneq w l; first by right; exists R.
  move=> wK; left; move: wK (half_at cutY w KN) (place w); members; rewrite E EY (negbTE wl); table.
rewrite inE => QR; have cr' := crs Q Qs; have [l' endQ] := crossing_end cr';
  have [l'L l'M EX' EY' EQ] := endQ.
have ll' : l != l' by apply: contra_neq QR => E; apply: same_end cr cr' endR _; rewrite E.
have [c [_ _ inL]] := third_corner (cut_three cutX) lL l'L ll'.
have fc : c = f by move: fL; rewrite inL => /or3P[]/eqP// Ef; rewrite -Ef fM in lM l'M.
rewrite {c}fc in inL; pose H := sum (half Y K) (times (f \in half Y K) L).
have HN : H \in N by rewrite sum_in ?times_in ?(half_in cutY).
have fH : f \notin H by rewrite /H; move: fL; table.
have atH w : (w \notin L) ==> ((w \in H) (+) ~~ ((w \in K) && (w \in Y))).
  by move: (half_at cutY w KN); rewrite /H; table.
clearbody H; exists (sum K H); split; first exact: sum_in.
  apply: contra_neq K0 => /sum_eq0 KH; rewrite -KH in atH fH.
  have inY w : (w \in K) ==> (w \in Y).
    move: (atH w) (subset_at w KE); rewrite inL.
    case: (w =P l) => [->|_]; last case: (w =P l') => [->|_]; last case: (w =P f) => [->|_].
    - by move: lM; table.
    - by move: l'M; table.
    - by move: fH; table.
    by table.
  have [|i [j E]] := two_crossing cr (proj1 (andP cr')) QR KN.
    apply/subsetP=> w wK; have /(subsetP sub)/coverP[D /crs crD wD] :
      w \in K :&: Y by move: wK (inY w); table.
    have [u endD] := crossing_end crD; move: (end_line endD); rewrite inL inE => /or3P[]/eqP Eu;
      rewrite Eu in endD.
    - by rewrite -(same_end cr crD endR endD) wD.
    - by rewrite -(same_end cr' crD endQ endD) wD orbT.
    by case/negP: (end_new endD).
  have /setP zero : sum (times i (half X R)) (times j (half X Q)) = set0.
    apply: (small_eq0 sN (a := l) (b := l')).
      by rewrite sum_in ?times_in ?(half_in cutX) ?row_new ?(proj1 (andP cr)) ?(proj1 (andP cr')).
    apply/subsetP=> w; move: (inY w) (place w); rewrite E; members; rewrite EX EX'.
    by case: (i); case: (j); table.
  have offX u : u \in L -> (u \in X) = false by move: (place u); table.
  move: (zero l) (zero l'); members;
    rewrite !EX !EX' !offX // !eqxx (eq_sym l') (negbTE ll') !andbF /=.
  by rewrite E; case: (i); case: (j); rewrite //= sum0.
move=> w; have [->|wl] := eqVneq w l; first by right; exists R.
have [->|wl'] := eqVneq w l'; first by right; exists Q.
move=> wK; left; move: wK (atH w) (place w); members; rewrite inL (negbTE wl) (negbTE wl').
by case: (w =P f) => [->|_]; move: fH; table.
Qed.

Definition piece D S := (D \in F) &&
  if crossing_row X Y D then (S == half X D) || (S == half Y D) else S == D.
Definition split_rows := [set S | [exists D, piece D S]].
Definition origins s := [set D | [exists S in s, piece D S]].

Lemma piece_old D S w : piece D S -> w \in S -> w \in cover M -> w \in D.
Proof.
case/andP=> _; case: ifP => [/crossing_end[l [_ lM EX EY _]] + + wM|_ /eqP->//].
by case/orP=> /eqP->; rewrite ?EX ?EY => /orP[/andP[]//|/eqP E]; rewrite -E wM in lM.
Qed.

Lemma piece_new D S w : piece D S -> w \in S -> w \notin cover M -> crossing_row X Y D /\ ends_at
  D w.
Proof.
case/andP=> DF + + wM; have /negbTE wD : w \notin D by apply: contra wM; apply/subsetP/row_old.
case: ifP => [/crossing_end[l endD]|_ /eqP->]; last by rewrite wD.
by case/orP=> /eqP->; rewrite ?(end_left endD) ?(end_right endD) wD => /eqP->.
Qed.

Lemma piece_side D S : piece D S -> S \in N /\ (S \subset X :|: L) || (S \subset Y :|: L).
Proof.
case/andP=> DF; have DN := row_new DF; case: ifPn => [_ /orP[]|+] /eqP->.
- by rewrite (half_in cutX) //; split=> //; apply/orP; left; apply/subsetP=> w;
    move: (half_at cutX w DN); table.
- by rewrite (half_in cutY) //; split=> //; apply/orP; right; apply/subsetP=> w;
    move: (half_at cutY w DN); table.
rewrite /crossing_row DF /= => /nandP[]/negPn/eqP E; split=> //; apply/orP; [right | left];
  apply/subsetP=> w.
all: by move/eqP: (eq_at w E); move: (place w) (subset_at w (sub_cover DN)); table.
Qed.

Lemma piece_same D S S' w :
  piece D S -> piece D S' -> w \in S -> w \in S' -> w \in cover M -> S = S'.
Proof.
move=> pS pS' wS wS' /(piece_old pS wS); case/andP: pS pS' => _ + /andP[_].
case: ifP => [/crossing_end[l /end_sum E]|_ /eqP-> /eqP->//].
move/setP/(_ w): E => <-.
by case/orP=> /eqP ES /orP[]/eqP ES'; rewrite ES ES' // in_sum -ES -ES' wS wS'.
Qed.

Lemma originsP s S : s \subset split_rows -> S \in s -> exists2 D, D \in origins s & piece D S.
Proof.
move=> /subsetP sub Ss; have /[!inE] /existsP[D pD] := sub S Ss.
by exists D; rewrite // inE; apply/exists_inP; exists S.
Qed.

Lemma origins_rows s : origins s \subset F.
Proof. by apply/subsetP=> D; rewrite inE => /exists_inP[S _ /andP[]]. Qed.

Lemma origins_dependent s :
  s \subset split_rows -> s != set0 -> dependent M (unique_union (origins s)).
Proof. by move=> sub /set0Pn[S /(originsP sub)[D Ds _]];
  apply: system_dependent sysF (origins_rows s) Ds. Qed.

Lemma once_piece s w : s \subset split_rows -> w \in unique_union (origins s) ->
  (forall D, D \in origins s -> w \in D -> w \in cover s) -> w \in unique_union s.
Proof.
move=> sub /uniqueP[D [Ds wD only]] /(_ D Ds wD)/coverP[S Ss wS].
have wM := subsetP (row_old (subsetP (origins_rows s) D Ds)) w wD.
have from S' : S' \in s -> w \in S' -> piece D S'.
  by case/(originsP sub)=> D' D's pD wS'; rewrite -(only D') // (piece_old pD).
by apply/uniqueP; exists S; split=> // S' S's wS';
  apply: piece_same (from _ S's wS') (from _ Ss wS) wS' wS wM.
Qed.

(* Lemma 21, without adding the row L. *)
Lemma side_dependent s : s \subset split_rows -> cover s \subset X :|: L -> s != set0 ->
  dependent N (unique_union s).
Proof.
move=> sub inX s0; have /dependentP[K [KM K0 /subsetP Ks]] := origins_dependent sub s0.
have not_right R : crossing_row X Y R -> half Y R \notin s.
  move=> /[dup] /crossing_end[l endR] /and3P[_ _ /set0Pn[w /setIP[wR wY]]];
    apply/negP=> /sub_cover/(subset_at w).
  by rewrite (end_right endR) wR wY; move: (subset_at w inX) (place w) wY; table.
have left_piece D : D \in origins s -> (if crossing_row X Y D then half X D else D) \in s.
  rewrite inE => /exists_inP[S Ss /andP[_]]; case: ifP => [/not_right no /orP[]|_] /eqP E;
    rewrite -?E //.
  by rewrite -E Ss in no.
have [||K' [K'N K'0 inside]] := cut_short (s := [set R in origins s | crossing_row X Y R]) KM K0.
- by move=> R /setIdP[].
- apply/subsetP=> w /setIP[/Ks/unique_cover/coverP[D Ds wD] wY]; apply: (in_cover _ wD);
    rewrite inE Ds.
  move: (left_piece D Ds); case: ifP => // _ /in_cover/(_ wD).
  by move: (subset_at w inX) (place w) wY; table.
apply: dependentI K'N K'0 _; apply/subsetP=> w /inside[/setDP[/Ks once wY]|[R /setIdP[Rs cr] endR]].
  apply: once_piece => // D /left_piece + wD;
    case: ifP => [/crossing_end[l [_ _ EX EY /setP/(_ w) E]]|_] /in_cover; apply=> //.
  by move: E wD wY; rewrite in_sum EX EY; table.
move: (left_piece R Rs); rewrite cr => Hs; apply/uniqueP; exists (half X R).
split=> // [|S Ss wS]; first by rewrite (end_left endR) eqxx orbT.
have [D _ pD] := originsP sub Ss; have [crD endD] := piece_new pD wS (end_new endR).
move: pD; rewrite (same_end cr crD endR endD) /piece cr => /andP[_ /orP[]/eqP// E].
by case/negP: (not_right R cr); rewrite -E.
Qed.

(* Otherwise no member of N could be a path in Y with the end f. *)
Lemma end_exists R0 l : R0 \in F -> f \in R0 -> exposed F f -> R0 :&: Y = set0 -> l \in L -> l
  \notin cover M ->
  [exists R, crossing_row X Y R && (l \in half X R)].
Proof.
move=> R0F fR0 once R0Y lL lM; apply: absurdly => /existsPn none.
have avoid : forall C, C \in M -> exists K, [/\ K \in N, K :\: L = C :&: Y,
  f \notin K & l \notin K].
  apply: (span_induction (rows_span tM sysF)) => [|D C DF [K [KN EK fK lK]]].
    by exists set0; rewrite zero_in // set0D set0I !inE.
  suff [H [HN EH /negbTE fH /negbTE lH]] :
    exists H, [/\ H \in N, H :\: L = D :&: Y, f \notin H & l \notin H].
    by exists (sum H K); rewrite sum_in // sumD sumI EH EK !in_sum fH lH.
  have [DY|DY] := eqVneq (D :&: Y) set0; first by exists set0; rewrite zero_in // set0D !inE.
  have fD : f \notin D by apply: contra DY => /(unique_row once R0F DF fR0)<-; apply/eqP.
  have lD : l \notin D by apply: contra lM; apply/subsetP/row_old.
  have DN := row_new DF; have [DX|DX] := eqVneq (D :&: X) set0.
    exists D; split=> //; apply/setP=> w; move/eqP: (eq_at w DX).
    by move: (place w) (subset_at w (sub_cover DN)); table.
  have cr : crossing_row X Y D by apply/and3P.
  have [u [uL uM EX EY _]] := crossing_end cr; exists (half Y D); split;
    first exact: (half_in cutY).
  - by apply/setP=> w; move: (half_at cutY w DN) (place w); table.
  - by rewrite EY (negbTE fD); apply: contraNneq uM => <-.
  by move: (none D); rewrite cr EX EY (negbTE lD).
have [H [/handle_cycle HN inY EH]] := side_path tN cutY fL.
have HE : H \subset cover M.
  apply/subsetP=> w; move/eqP: (eq_at w EH); move: (subset_at w inY) (side_old cutY w); members.
  by case: (w =P f) => [->|_]; move: fM; table.
have [|K [KN EK fK lK]] := avoid H; first by rewrite old HN.
have /setP/(_ f) : sum H K = set0.
  apply: (inside_line tN cutX (sum_in bN HN KN) _ lL); last by move: (subset_at l HE) lM lK; table.
  by apply/subsetP=> w; move/eqP: (eq_at w EK); move: (subset_at w inY); table.
by move/eqP: (eq_at f EH); move: fK; members; rewrite eqxx; table.
Qed.

(* By Lemma 5(d), merging the halves again makes no theta. *)
Lemma merge_halves : theta_free split_rows -> theta_free F.
Proof.
pose part t := [set S | [exists D in t, piece D S]] :|: (F :\: t).
suff merge t : {subset t <= crossing_row X Y} -> theta_free (part t) -> theta_free F.
  move=> free; apply: (merge [set R | crossing_row X Y R]) => [R|]; first by rewrite inE.
  apply: theta_free_subset free; apply/subsetP=> S;
    rewrite !inE => /orP[/exists_inP[D _ pD]|/andP[/negbTE cr SF]].
    by apply/existsP; exists D.
  by apply/existsP; exists S; rewrite /piece SF cr eqxx.
elim/set_induction: t => [_|R t Rt IH crs free]; first by apply: theta_free_subset;
  rewrite /part setD0 subsetUr.
have crt D : D \in t -> crossing_row X Y D by move=> Dt; apply/crs/setU1r.
have cr : crossing_row X Y R := crs R (setU11 R t); apply: (IH crt);
  have [l endR] := crossing_end cr.
pose G := [set S | [exists D in t, piece D S]] :|: (F :\: (R |: t)).
apply: (@theta_free_subset _ (sum (half X R) (half Y R) |: G)).
  by rewrite (end_sum endR) /part /G; apply/subsetP=> S; table.
apply: (theta_free_merge (x := l)); rewrite ?(end_left endR) ?(end_right endR) ?eqxx ?orbT //.
- by apply: contraTneq (proj1 (andP cr)) => E;
    rewrite -(end_sum endR) E sum_self (rows_neq0 tM sysF).
- apply/coverP=> -[S /setUP[|/setDP[/row_old/subsetP SE _] /SE]]; last exact/negP/(end_new endR).
  rewrite inE => /exists_inP[D Dt /piece_new pD] /pD/(_ (end_new endR))[crD endD].
  by rewrite -(same_end cr crD endR endD) Dt in Rt.
apply: theta_free_subset free; rewrite !subUset !sub1set subsetUr andbT; apply/and3P; split.
- by apply/setUP; left; rewrite inE; apply/exists_inP; exists R;
    rewrite ?setU11 // /piece cr eqxx (proj1 (andP cr)).
- by apply/setUP; left; rewrite inE; apply/exists_inP; exists R;
    rewrite ?setU11 // /piece cr eqxx orbT (proj1 (andP cr)).
apply/subsetU/orP; left; apply/subsetP=> S; rewrite !inE => /exists_inP[D Dt pD].
by apply/exists_inP; exists D; rewrite ?setU1r.
Qed.

End BothSides.

Lemma split_rowsC X Y : split_rows X Y = split_rows Y X.
Proof.
apply/setP=> S; rewrite !inE; apply: eq_existsb => D.
by rewrite /piece /crossing_row (andbC (D :&: X != set0)) orbC.
Qed.

Variables X Y : {set T}.
Hypotheses (cutX : is_cut N L X Y) (once : exposed F f).
Let cutY := cutC bN cutX.
Let place := cut_parts cutX.
Let A := split_rows X Y.

Lemma split_side S : S \in A -> S \in N /\ (S \subset X :|: L) || (S \subset Y :|: L).
Proof. by rewrite inE => /existsP[D /(piece_side cutX)]. Qed.

Lemma split_picks : picks [set f] A.
Proof.
move=> _ S S' /set1P->; rewrite !inE => /existsP[D pD] /existsP[D' pD'] fS fS'.
apply: (piece_same cutX pD _ fS fS' fM).
by rewrite (unique_row once (proj1 (andP pD)) (proj1 (andP pD')) (piece_old cutX pD fS fM)
  (piece_old cutX pD' fS' fM)).
Qed.

Lemma halves_split R : crossing_row X Y R -> half X R \in A /\ half Y R \in A.
Proof.
by move=> cr; split; rewrite inE; apply/existsP; exists R;
  rewrite /piece cr eqxx ?orbT (proj1 (andP cr)).
Qed.

Lemma split_dependent s : s \subset A -> s != set0 -> dependent N (unique_union s).
Proof.
move=> sub s0; have [/existsP[R /andP[cr lone]]|/existsPn whole] :=
  boolP [exists R, crossing_row X Y R && ((half X R \in s) (+) (half Y R \in s))]; last first.
  have /dependentP[K [/old_in KN K0 /subsetP Ks]] := origins_dependent sub s0.
  apply: dependentI KN K0 _; apply/subsetP=> w /Ks wK; apply: (once_piece cutX sub wK) => D.
  rewrite inE => /exists_inP[S Ss /andP[_]]; move: (whole D);
    case: ifP => [cr /= same|_ _ /eqP<-]; last exact: in_cover.
  move=> ES; have [Xs Ys] : half X D \in s /\ half Y D \in s.
    by case/orP: ES Ss same => /eqP->; table.
  have [l /end_sum{1}<-] := crossing_end cutX cr; rewrite in_sum.
  by case wX: (w \in half X D) => /= wY; [apply: in_cover Xs wX | apply: in_cover Ys wY].
have [l endR] := crossing_end cutX cr; pose s1 := restrict s (X :|: L); pose s2 := s :\: s1.
have [sub1 sub2] : s1 \subset s /\ s2 \subset s by rewrite restrict_sub subsetDl.
have inX : cover s1 \subset X :|: L by apply/bigcupsP=> S /restrictP[].
have inY : cover s2 \subset Y :|: L.
  by apply/bigcupsP=> S /setDP[Ss]; rewrite inE Ss /= => /negbTE SX;
    case: (split_side (subsetP sub S Ss)); rewrite SX.
have dep1 := side_dependent cutX (subset_trans sub1 sub) inX.
have /(side_dependent cutY)/(_ inY) dep2 :
  s2 \subset split_rows Y X by rewrite split_rowsC (subset_trans sub2).
have Es : s = s1 :|: s2 by rewrite -{1}(setID s s1) (setIidPr sub1).
have [E|/dep1/dependentP[K1 [K1N K10 /subsetP in1]]] := eqVneq s1 set0; first by move: s0;
  rewrite Es E set0U.
have [E|/dep2/dependentP[K2 [K2N K20 /subsetP in2]]] := eqVneq s2 set0; first by move: s0;
  rewrite Es E setU0.
have fl : f != l by apply: contraNneq (end_new endR) => <-.
have [z [_ _ inL]] := third_corner (cut_three cutX) fL (end_line endR) fl.
have meet w : w \in cover s1 -> w \in cover s2 -> w = z.
  move=> w1 w2; have : w \in L by move: w1 w2 (subset_at w inX) (subset_at w inY) (place w); table.
  case/coverP: w1 w2 => S S1 wS /coverP[S' /setDP[S's S'1] wS']; have Ss := subsetP sub1 S S1.
  rewrite inL => /or3P[]/eqP// E; rewrite E in wS wS'; case/negP: S'1.
    by rewrite -(split_picks (set11 f) (subsetP sub S Ss) (subsetP sub S' S's)).
  have at_end H : H \in s -> l \in H -> H = half X R \/ H = half Y R.
    move=> /(originsP sub)[D _ pD] lH; have [crD endD] := piece_new cutX pD lH (end_new endR).
    by move: pD; rewrite (same_end cutX cr crD endR endD) /piece cr => /andP[_ /pred2P].
  by case: (at_end S Ss wS) (at_end S' S's wS') => ES [] ES'; rewrite ES' -?ES //;
    rewrite -ES -ES' Ss S's in lone.
have stays t t' w : s = t :|: t' -> w \in unique_union t -> w \notin cover t' -> w \in
  unique_union s.
  move=> -> /uniqueP[S [St wS only]] wt'; apply/uniqueP; exists S; rewrite inE St;
    split=> // S' /setUP[/only//|S't wS'].
  by rewrite (in_cover S't wS') in wt'.
have keep1 w : w \in K1 -> w != z -> w \in unique_union s.
  by move=> /in1 w1 /eqP wz; apply: (stays _ _ w Es w1); apply/negP=> /(meet w (unique_cover w1)).
have keep2 w : w \in K2 -> w != z -> w \in unique_union s.
  move=> /in2 w2 /eqP wz; apply: (stays s2 s1 w _ w2); first by rewrite setUC.
  by apply/negP=> /meet/(_ (unique_cover w2)).
have [z1|z1] := boolP (z \in K1); last first.
  by apply: dependentI K1N K10 _; apply/subsetP=> w wK; apply: (keep1 w wK);
    apply: contraNneq z1 => <-.
have [z2|z2] := boolP (z \in K2); last first.
  by apply: dependentI K2N K20 _; apply/subsetP=> w wK; apply: (keep2 w wK);
    apply: contraNneq z2 => <-.
apply: (dependentI (sum_in bN K1N K2N)).
  have [w [w1 wz _]] := third sN z z K1N z1; apply: (nonempty (e := w)); rewrite in_sum w1.
  by apply: contra wz => /in2/unique_cover/(meet w (unique_cover (in1 w w1)))->.
apply/subsetP=> w; rewrite in_sum; have [->|wz] := eqVneq w z; first by rewrite z1 z2.
by case w1: (w \in K1) => /= w2; [apply: keep1 | apply: keep2].
Qed.

Lemma split_spans : spans N A.
Proof.
pose spanned C := exists2 s : {set {set T}}, s \subset A & sum_of s = C.
have add C D : spanned C -> spanned D -> spanned (sum C D).
  by move=> [s sA <-] [t tA <-]; exists (sum s t); rewrite ?sum_sub ?sum_of_sum.
have one S : S \in A -> spanned S by exists [set S]; rewrite ?sub1set ?sum_of1.
have olds : forall C, C \in M -> spanned C.
  apply: (span_induction (rows_span tM sysF)) => [|D C DF]; first by exists set0;
    rewrite ?sub0set ?sum_of0.
  apply: (add); have [cr|/negbTE cr] := boolP (crossing_row X Y D).
    by have [l /end_sum<-] := crossing_end cutX cr; case/halves_split: cr => /one + /one;
      apply: add.
  by apply: one; rewrite inE; apply/existsP; exists D; rewrite /piece DF cr eqxx.
have ends l : l \in L -> l \notin cover M -> exists2 R, crossing_row X Y R & l \in half X R.
  move=> lL lM; have /unique_cover/coverP[R0 R0F fR0] := once.
  have [R0Y|R0Y] := eqVneq (R0 :&: Y) set0.
    by have /existsP[R /andP[]] := end_exists cutX R0F fR0 once R0Y lL lM; exists R.
  have [R0X|R0X] := eqVneq (R0 :&: X) set0.
    have /existsP[R /andP[/crossing_rowC cr]] := end_exists cutY R0F fR0 once R0X lL lM.
    have [u [_ _ EX EY _]] := crossing_end cutX cr => lH; exists R => //; move: lH (place l) lL.
    by rewrite EX EY; table.
  have [|u [_ _ EX EY /setP/(_ f)]] := crossing_end cutX (R := R0); first exact/and3P.
  by rewrite in_sum EX EY; move: (place f) fL fR0; table.
move=> C; have [n] := ubnP #|C :\: cover M|; elim: n C => // n IH C small CN.
have [CE|/subsetPn[l lC lM]] := boolP (C \subset cover M); first by apply: olds; rewrite old CN.
have [|R cr lH] := ends l _ lM;
  first by move: (subset_at l new) (subset_at l (sub_cover CN)) lC lM; table.
have [HA _] := halves_split cr; rewrite -(sumK (half X R) C); apply: add (one _ HA) (IH _ _ _);
  last first.
  by rewrite sum_in // (split_side HA).1.
rewrite -ltnS; apply: leq_trans small; rewrite ltnS; apply/proper_card/properP; split; last first.
  by exists l; move: lC lM lH; table.
have [u [_ _ EX _ _]] := crossing_end cutX cr; have RE := row_old (proj1 (andP cr)).
have /eqP lu : l == u by move: lH (subset_at l RE) lM; rewrite EX; table.
apply/subsetP=> w; move: (subset_at w RE); members; rewrite EX -lu.
by case: (w =P l) => [->|_]; move: lC; table.
Qed.

(* Case 1 of Theorem 16. *)
Lemma cut_case : (forall N' :
  {set {set T}}, tight N' -> #|cover N'| + 3 <= #|cover N| -> pencils_free N') -> theta_free F.
Proof.
move=> IH; apply: (merge_halves cutX); have AN : A \subset N by apply/subsetP=> S /split_side[].
have pen : pencil N A [set f].
  split=> // [D a b _ /setIP[_ /set1P->] /setIP[_ /set1P->]//|C /split_spans[s sA E]|s + _].
    by exists s; split=> //; apply: picks_subset split_picks.
  exact: split_dependent.
have sd : sided N A L X Y by split=> // S /split_side[].
apply: (theta_free_pullback (P := [set f]) (h := id) (glue_sides tN pen fL (set11 f) sd IH)).
- move=> w wf; apply/card_le1_eqP=> D D' /setIdP[DA wD] /setIdP[D'A wD'].
  exact: (split_picks wf).
- by move=> D DA; left; rewrite imset_id; split=> //; apply: imset_f.
move=> D D' /(subsetP AN) DN /(subsetP AN) D'N _; rewrite !imset_id => E.
apply/sum_eq0/(small_eq0 sN (sum_in bN DN D'N) (a := f) (b := f)); apply/subsetP=> w.
by move/eqP: (eq_at w E); table.
Qed.

End Splitting.
