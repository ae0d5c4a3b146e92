(* Theorem 9: all systems of a tree of 2-sums. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import Restriction TwoSums LinearTests Lemma8 Trees LocalRows.
Set Implicit Arguments.
Unset Strict Implicit.

Section Theorem9.
Variable T : finType.
Implicit Types (A C D R Q U X : {set T}) (M N K F G s : {set {set T}}) (P :
  {set {set {set T}}}) (e f p x : T).

Lemma across_marker P M N K e : tree P M -> marker P N K e -> exists P1 M1 P2 M2,
  [/\ joint P1 M1 P2 M2 e, N \in P1, K \in P2, P = P1 :|: P2 & M = two_sum M1 M2 e].
Proof.
move=> t mark; have [NP KP NK eN eK] := mark.
have [P1 [M1 [P2 [M2 [J N1 EP EM]]]]] := split_tree t NP eN (marker_hidden t mark).
exists P1, M1, P2, M2; split=> //; move: KP; rewrite EP => /setUP[K1|//]; have [t1 _ e1 _ _] := J.
by rewrite (element_part t1 e1 N1 K1) ?eqxx in NK.
Qed.

Lemma joint_full P1 M1 P2 M2 p F (M := two_sum M1 M2 p) : joint P1 M1 P2 M2 p ->
  bridged (P1 :|: P2) ->
  system M F -> ~~ full M F (cover M2) -> full M F (cover M1).
Proof.
move=> J br sysF /negPf no; have sp := joint_splits J.
by case: (joint_bridge J br) => [/(one_side_full sp sysF)|/(one_side_full (splitsC sp) sysF)];
  rewrite no ?orbF.
Qed.

(* ---- The conditions are necessary ---- *)

Lemma full_side P M F N K e : tree P M -> bridged P -> system M F -> marker P N K e ->
  e \notin heavy P M F N :&: heavy P M F K.
Proof.
move=> t + + mark; have [_ _ _ eN eK] := mark.
have [P1 [M1 [P2 [M2 [J N1 K2 -> ->]]]]] := across_marker t mark => br sysF.
have FM := sum_rows (joint_splits J) sysF; rewrite in_setI (heavy_far J) // negb_and -implybE.
apply/implyP=> /(joint_full J br sysF); rewrite setUC two_sumC in FM *.
by rewrite (heavy_far (jointC J)) // => ->.
Qed.

(* If the first side is full, each crossing row is a term of a cycle of the second, unless that is
   full too. *)
Lemma crossing_row_term M M1 M2 p F R : splits M M1 M2 p -> system M F ->
  full M F (cover M1) -> ~~ full M F (cover M2) -> R \in F -> p \in trace M1 p R ->
  exists D, [/\ D \in M, D \subset cover M2 & R \in terms F D].
Proof.
move=> sp sysF full1 + RF pR; have ps := splitsC sp; have bM := binary_sum sp;
  have FM := sum_rows sp sysF.
case/(crossing_term ps sysF)=> D [Q [D2 pD Qt pQ]]; have QF := subsetP (terms_sub F D) Q Qt.
have [->|RQ] := eqVneq R Q; first by exists D; rewrite (inside_in ps) ?member_cover.
have [RM QM] := (subsetP FM R RF, subsetP FM Q QF);
  have [A1 B2 pAB E] := traces sp (sum_in bM RM QM).
have pA : p \notin trace M1 p (sum R Q) by rewrite (trace_sum sp) // in_sum pR (crosses_both sp) //
  pQ.
have AM := inside_in sp A1 pA; rewrite pAB in pA; have BM := inside_in ps B2 pA.
exists (trace M2 p (sum R Q)); split; rewrite ?member_cover //.
have : R \in terms F (sum R Q).
  by rewrite (terms_sum bM sysF) // !(terms_row bM sysF) // in_sum !inE eqxx (negPf RQ).
rewrite {1}E (terms_sum bM sysF) // in_sum; case RA: (R \in terms F (trace M1 p _)) => //.
move/(fullP bM sysF FM): full1 => /(_ _ R AM (member_cover A1) RA) RX.
by move: pR; rewrite (inside_stays sp) // (negPf (marker_gone sp RM)).
Qed.

Lemma one_heavy P M F N R e f : tree P M -> bridged P -> system M F -> N \in P -> R \in F ->
  e \in local P M N R :&: heavy P M F N -> f \in local P M N R :&: heavy P M F N -> e = f.
Proof.
move=> t br sysF NP RF; have circ Q := @tree_rows _ _ _ t F Q sysF; have bM := tree_binary t.
have FM : F \subset M by apply/subsetP=> Q /circ/circuit_in.
have RM := subsetP FM R RF.
have at_marker x : x \in local P M N R :&: heavy P M F N -> exists P1 M1 P2 M2,
    [/\ joint P1 M1 P2 M2 x, N \in P1 /\ x \in cover N, P = P1 :|: P2 /\ M = two_sum M1 M2 x,
        full M F (cover M1) /\ ~~ full M F (cover M2) & x \in trace M1 x R].
  case/setIP=> xR hx; have [xN xM] := heavy_marker t NP circ hx.
  have [P1 [M1 [P2 [M2 [J N1 EP EM]]]]] := split_tree t NP xN xM; exists P1, M1, P2, M2.
  move: xR hx; rewrite EP EM in br sysF FM RM *;
    rewrite (local_marker J) // (heavy_far J) // => xR no.
  by split=> //; split=> //; apply: joint_full J br sysF no.
case/at_marker=> P1 [M1 [P2 [M2 [J [N1 eN] [EP EM] [full1 no] eR]]]].
have sp := joint_splits J; rewrite -EM in sp;
  have [D [DM D2 Rt]] := crossing_row_term sp sysF full1 no RF eR.
have far : D \subset beyond P N e by apply/setIidPl; rewrite EP (far_side J) -?EM //;
  apply/setIidPl.
case/at_marker=> P1' [M1' [P2' [M2' [J' [N1' fN] [EP' EM'] [full1' _] fR]]]];
  apply/eqP/contraT => ef.
have sp' := joint_splits J'; rewrite -EM' in sp'; rewrite EP' (beyond_other J') // in far.
have D1 : D \in M1' by rewrite -(near_in J') -?EM' //
  (subset_trans far (beyond_near J' N1' fN eN ef)).
move/(fullP bM sysF FM): full1' => /(_ D R DM (member_cover D1) Rt) RX.
by move: fR; rewrite (inside_stays sp') // (negPf (marker_gone sp' RM)).
Qed.

Lemma only_part P M : tree P M -> forall N, N \in P -> cover N \subset cover M -> M = N.
Proof.
move: P M; apply: tree_induction => [M _ N /set1P-> //|P1 M1 P2 M2 p J IH1 IH2 N].
wlog N1 : P1 M1 P2 M2 J IH1 IH2 / N \in P1.
  move=> main /[dup] /setUP[N1|N2]; first exact: main.
  by rewrite setUC two_sumC; apply: main (jointC J) IH2 IH1 N2.
move=> _ /subsetP NM; have near x : x \in cover N -> (x != p) && (x \in cover M1).
  by move=> xN; rewrite -(joint_cover J (in_elements N1 xN)) NM.
have E : M1 = N by apply/IH1/subsetP=> // x /near/andP[].
by have [_ _ + _ _] := J; rewrite E => /near; rewrite eqxx.
Qed.

(* Replace the side beyond one marker by that marker, by Lemma 8(a), and go on. *)
Lemma selection_system P M F N s : tree P M -> bridged P -> system M F -> N \in P ->
  selection F (local P M N) (heavy P M F N) s -> #|s| = corank N /\ system N (local P M N @: s).
Proof.
have [n] := ubnP #|P|; elim: n P M F s => // n IH P M F s small t br sysF NP [sF light one].
have circ R := @tree_rows _ _ _ t F R sysF; have [size _ _] := sysF.
have [NM|/subsetPn[p pN pM]] := boolP (cover N \subset cover M).
  have E := only_part t NP NM; have same R : R \in F -> local P M N R = R.
    move=> /circ/circuit_in RM; apply/setP=> e; case eN: (e \in cover N).
      by rewrite (local_element t) ?E.
    by rewrite inE eN; apply/esym; apply: contraFF eN; rewrite -E; apply: in_cover.
  have -> : s = F.
    apply/eqP; rewrite eqEsubset sF; apply/subsetP=> R RF;
      rewrite light ?same ?(circuit_neq0 (circ R RF)) //.
    by rewrite disjoint_sym disjoints_subset;
      apply/subsetP=> e /(heavy_marker t NP circ)[/(subsetP NM)->].
  by rewrite (eq_in_imset same) imset_id -E.
have [P1 [M1 [P2 [M2 [J N1 EP EM]]]]] := split_tree t NP pN pM; subst P M.
have sp := joint_splits J; have ps := splitsC sp; have t1 := joint_left J;
  have FM := sum_row sp sysF.
set loc := local _ _ N in light one *; set H := heavy _ _ F N in light one.
have locE R : R \in F -> loc R = local P1 M1 N (trace M1 p R) by move/FM; apply: (local_trace J).
have reach R : R \in s -> trace M1 p R != set0.
  move=> Rs; have RF := subsetP sF R Rs; apply: contraTneq (Rs) => E.
  by rewrite light // locE // E (local0 _ t1) ?eqxx // -setI_eq0 set0I.
have [G [[GF inG sG] inj sysG kept]] : exists G,
  [/\ [/\ G \subset F, inside F (cover M1) \subset G & s \subset G],
    {in G &, injective (trace M1 p)}, system M1 (trace M1 p @: G)
  & forall R, p \in H -> R \in G -> p \in loc R -> R \in s].
  have [pH|] := boolP (p \in H); last first.
    rewrite (heavy_far J) ?(sum_rows sp) // negbK => full2;
      have sys1 := collapse_system ps FM size full2 sysF.
    have outer R : R \in F -> trace M1 p R != set0 -> R \in F :\: inside F (cover M2).
      by move=> RF R0; rewrite !inE RF (inside_trace ps) ?FM // (negPf R0).
    exists (F :\: inside F (cover M2)); split=> //; last exact: (outer_injective ps).
    split; [exact: subsetDl | apply/subsetP=> R /setIdP[RF RX] | apply/subsetP=> R Rs].
      by rewrite outer // (inside_stays sp) ?FM // (circuit_neq0 (circ R RF)).
    by rewrite outer ?reach ?(subsetP sF).
  have /singleP[R0 /setIdP[R0s pR0] only] := one p pH; have R0F := subsetP sF R0 R0s.
  move: pH pR0; rewrite (heavy_far J) ?(sum_rows sp) // (local_marker J) ?FM //
    => /(joint_full J br sysF) full1 pR0.
  have GF : R0 |: inside F (cover M1) \subset F by apply/subsetP=> R /setU1P[->|/setIdP[]].
  exists (R0 |: inside F (cover M1)); split;
    [split; rewrite ?subsetUr // | exact: (trace_injective sp) | |].
  - apply/subsetP=> R Rs; have RF := subsetP sF R Rs;
      rewrite !inE RF orbC -[_ \subset _]negbK -implybE.
    apply/implyP=> out; apply/eqP/only; rewrite inE Rs (local_marker J) ?FM //.
    by apply: contraNT (reach R Rs) => /(circuit_crosses sp (circ R RF) out)->.
  - by rewrite (trace_inner sp FM); apply: (full_side_system sp FM) => //; apply: circ.
  by move=> R _ RG; rewrite (local_marker J) ?FM ?(subsetP GF R) // => /(crossing_alone sp FM RG)->.
have injs : {in s &, injective (trace M1 p)} by apply: sub_in2 inj; apply/subsetP.
rewrite -(card_in_imset injs) (eq_in_imset (fun R Rs => locE R (subsetP sF R Rs))).
rewrite (imset_comp (local P1 M1 N)); apply: (IH _ _ _ _ _ t1 (bridgedS (subsetUl _ _) br) sysG N1).
  by rewrite -ltnS; apply: leq_trans small; rewrite ltnS (joint_size J).
rewrite (heavy_trace J N1 pN sysF) // -/H; split=> [|_ /imsetP[R RG ->]|e /setD1P[_ /one]];
  first exact: imsetS.
  have RF := subsetP GF R RG; rewrite -locE // => dis;
    have -> : (trace M1 p R \in trace M1 p @: s) = (R \in s).
    by apply/imsetP/idP => [[Q Qs /(inj R Q RG (subsetP sG Q Qs))-> //]|]; exists R.
  have [/andP[pH pR]|pHR] := boolP ((p \in H) && (p \in loc R));
    first by rewrite kept ?(nonempty pR).
  apply: light => //; move: dis; rewrite !disjoints_subset => /subsetP dis; apply/subsetP=> e eR.
  by move: (dis e eR); rewrite !in_setC in_setD1; case: eqP eR => // -> pR _;
    rewrite pR andbT in pHR.
case/singleP=> R /setIdP[Rs eR] only; apply/singleP; exists (trace M1 p R).
  by rewrite in_set imset_f // -locE ?(subsetP sF).
by move=> _ /setIdP[/imsetP[Q Qs ->]]; rewrite -locE ?(subsetP sF) // => eQ;
  rewrite (only Q) // in_set Qs.
Qed.

(* ---- They are sufficient ---- *)

(* Let U hold the elements and markers that a family covers once. Each part that the family reaches
   has a circuit in U, or points to the next part across a marker that is covered more often. Follow
   the pointers, and then replace each marker of the circuit by a path. *)
Lemma follow_pointers P0 U (reached : pred {set {set T}}) (points : {set {set T}} -> pred T) :
  (forall N e, points N e -> e \in cover N :\: U) ->
  (forall N K e, marker P0 N K e -> points N e -> reached K && ~~ points K e) ->
  (forall N e, N \in P0 -> e \in cover N -> e \in U -> reached N) ->
  forall P M, tree P M -> P \subset P0 ->
  (forall N, N \in P -> reached N -> dependent N U \/ exists2 e, points N e & e \notin cover M) ->
  forall N, N \in P -> reached N -> dependent M U.
Proof.
move=> pointer next once; apply: tree_induction
  => [M _ _ alt N /set1P-> rM|P1 M1 P2 M2 p J IH1 IH2].
  by have [//|[e /pointer/setDP[-> _]]] := alt M (set11 M) rM.
move=> sub alt N NP; wlog N1 : P1 M1 P2 M2 J IH1 IH2 sub alt {NP} / N \in P1.
  move=> main; case/setUP: NP; first exact: main J IH1 IH2 sub alt.
  by rewrite setUC two_sumC in sub alt *; apply: main (jointC J) IH2 IH1 sub alt.
move=> rN; have J' := jointC J; have sp := joint_splits J; have ps := splitsC sp.
have [N' [K [N'1 K2 /(markerS sub) mark]]] := joint_marker J; have [_ KP _ _ pK] := mark.
have [sub1 sub2] := subUsetP sub.
have side Pa Ma Pb Mb L : joint Pa Ma Pb Mb p -> Pa :|: Pb = P1 :|: P2 ->
  two_sum Ma Mb p = two_sum M1 M2 p ->
    L \in Pa -> p \in cover L -> ~~ points L p ->
    forall L', L' \in Pa -> reached L' -> dependent L' U \/ exists2 e,
      points L' e & e \notin cover Ma.
  move=> Ja EP EM La pL no L' L'a; case/alt; [by rewrite -EP inE L'a | by left | case=> e pts].
  have /setDP[eL' _] := pointer L' e pts; rewrite -EM (joint_cover Ja (in_elements L'a eL')).
  have [E|_] := eqVneq e p; last by right; exists e.
  by rewrite E in pts eL'; have [ta _ pa _ _] := Ja; rewrite (element_part ta pa La L'a) ?pts in no.
have [_ _ _ pN' _] := mark.
have {}IH1 no := IH1 sub1 (side _ _ _ _ N' J erefl erefl N'1 pN' no).
have {}IH2 no := IH2 sub2 (side _ _ _ _ K J' (setUC _ _) (two_sumC _ _ _) K2 pK no).
have finish Ma Mb : splits (two_sum M1 M2 p) Ma Mb p -> p \notin U -> dependent Ma U ->
  dependent (two_sum M1 M2 p) U.
  move=> s pU /dependentP[A [AM A0 AU]]; apply: (dependentI (inside_in s AM _) A0 AU).
  by apply: contra pU; apply: (subsetP AU).
have [pts|no1] := boolP (points N' p).
  have /andP[rK no] := next _ _ _ mark pts; have /setDP[_ pU] := pointer _ _ pts.
  exact: finish ps pU (IH2 no K K2 rK).
have dep1 := IH1 no1 N N1 rN; have [pU|pU] := boolP (p \in U); last exact: finish sp pU dep1.
have no2 : ~~ points K p by apply: contraL pU => /pointer/setDP[].
have /dependentP[A [A1 A0 AU]] := dep1; have /dependentP[B [B2 B0 BU]] :=
  IH2 no2 K K2 (once K p KP pK pU).
have [pA|pA] := boolP (p \in A); last exact: dependentI (inside_in sp A1 pA) A0 AU.
have [pB|pB] := boolP (p \in B); last exact: dependentI (inside_in ps B2 pB) B0 BU.
have E : (p \in A) = (p \in B) by rewrite pA pB.
apply: (dependentI (glue_in sp A1 B2 E) _ (sum_sub AU BU)).
by apply: contraNneq A0 => AB0;
  rewrite -(trace_glue sp A1 B2 E) AB0 trace_id // (zero_in (binary1 sp)).
Qed.

Lemma local_shared P M N K R e : tree P M -> R \in M -> N \in P -> K \in P -> e \in cover N ->
  e \in cover K ->
  (e \in local P M N R) = (e \in local P M K R).
Proof.
move=> t + NP KP eN eK; have [-> //|NK] := eqVneq N K.
have [P1 [M1 [P2 [M2 [J N1 K2 -> ->]]]]] := across_marker t (And5 NP KP NK eN eK) => RM.
rewrite (local_marker J) // (crosses_both (joint_splits J)) //; rewrite setUC two_sumC in RM *.
by rewrite (local_marker (jointC J)).
Qed.

Lemma basis_size M F : binary M -> cycle_basis M F -> #|F| = corank M.
Proof.
move=> bM [FM unique]; have inM s : s \subset F -> sum_of s \in M by move=> sF;
  apply/sum_of_in/(subset_trans sF).
apply/esym/(corankE bM); rewrite -card_powerset -(@card_in_imset _ _ (@sum_of T) (powerset F)).
  apply: eq_card => C; apply/idP/imsetP => [/unique[s [[sF E] _]]|[s + ->]];
    last by rewrite powersetE; apply: inM.
  by exists s; rewrite ?powersetE.
move=> s t; rewrite !powersetE => sF tF E; have [u [_ only]] := unique _ (inM s sF).
by rewrite -(only s) // (only t).
Qed.

Section Sufficient.
Variables (P : {set {set {set T}}}) (M F : {set {set T}}).
Hypotheses (t : tree P M) (basisF : cycle_basis M F) (circ : forall R, R \in F -> circuit M R).
Notation loc := (local P M).
Notation H := (heavy P M F).
Hypothesis full_sides : forall N K e, marker P N K e -> e \notin H N :&: H K.
Hypothesis single : forall N R, N \in P -> R \in F -> #|loc N R :&: H N| <= 1.
Hypothesis selections : forall N s, N \in P -> selection F (loc N) (H N) s -> #|s| = corank N /\
  system N (loc N @: s).

Lemma crossed_marker N e : N \in P -> e \in H N -> exists2 R, R \in F & e \in loc N R.
Proof.
move=> NP /(heavy_marker t NP circ)[eN eM]; have [P1 [M1 [P2 [M2 [J N1 -> EM]]]]] :=
  split_tree t NP eN eM.
have sp := joint_splits J; rewrite -EM in sp; have ps := splitsC sp; have [FM unique] := basisF.
have /coverP[A A1 eA] := marker1 sp; have /coverP[B B2 eB] := marker1 ps.
have E : (e \in A) = (e \in B) by rewrite eA eB.
have [s [[sF sAB] _]] := unique _ (glue_in sp A1 B2 E).
have lin : linear M (fun C => e \in trace M1 e C) by move=> C D CM DM;
  rewrite (trace_sum sp) // in_sum.
have [|R /(subsetP sF) RF eR] := odd_term (binary_sum sp) lin (subset_trans sF FM).
  by rewrite sAB (trace_glue sp).
by exists R; rewrite // EM (local_marker J) // -EM (subsetP FM).
Qed.

(* Rows that cross each heavy marker at most once belong to a selection. *)
Lemma local_dependent N s R0 : N \in P -> s \subset F -> R0 \in s -> loc N R0 != set0 ->
  (forall e, e \in H N -> #|[set R in s | e \in loc N R]| <= 1) -> dependent N (once (loc N) s).
Proof.
move=> NP /subsetP sF R0s reach few; have /fin_all_exists[row rowP] e : exists R, e \in H N ->
    [/\ R \in F, e \in loc N R & forall Q, Q \in s -> e \in loc N Q -> Q = R].
  have [eH|_] := boolP (e \in H N); last by exists set0.
  have [none|[R /[dup] Re /setIdP[/sF RF eR]]] := set_0Vmem [set R in s | e \in loc N R].
    have [R RF eR] := crossed_marker NP eH; exists R => _; split=> // Q Qs eQ.
    by move: (eq_at Q none); rewrite in_set Qs eQ inE.
  by exists R => _; split=> // Q Qs eQ; apply: (card_le1_eqP (few e eH)) => //; apply/setIdP.
pose S := [set R in F | if [disjoint loc N R & H N] then loc N R != set0 else R \in row @: H N].
have meets R e : e \in H N -> e \in loc N R -> [disjoint loc N R & H N] = false.
  by move=> eH eR; apply: contraTF eH => /disjointFr->.
have [|size sysS] := @selections N S NP.
  split=> [|R RF dis|e eH]; [by apply/subsetP=> R /setIdP[] | by rewrite inE RF dis |].
  have [RF eR _] := rowP e eH; apply/singleP; exists (row e).
    by apply/setIdP; rewrite inE RF (meets _ e) // imset_f.
  move=> Q /setIdP[/setIdP[QF] + eQ]; rewrite (meets _ e) // => /imsetP[f fH E];
    have [_ fQ _] := rowP f fH.
  by rewrite E; congr row; apply: (card_le1_eqP (single NP QF)); apply/setIP; rewrite // {1}E.
have inj : {in S &, injective (loc N)} by apply/imset_injP; rewrite size; case: sysS => ->.
pose u := [set R in s | loc N R != set0]; have uS : u \subset S.
  apply/subsetP=> R /setIdP[Rs RN]; rewrite inE sF //= -setI_eq0.
  have [->|[e /[dup] /nonempty/negPf-> /setIP[eR eH]]] := set_0Vmem (loc N R :&: H N);
    first by rewrite eqxx.
  by have [_ _ /(_ R Rs eR)->] := rowP e eH; apply: imset_f.
have /(imset_f (loc N))/(system_dependent sysS (imsetS _ uS)) : R0 \in u by apply/setIdP.
rewrite once_image; last by apply: sub_in2 inj; apply/subsetP.
apply: dependentS; apply/subsetP=> e /onceP[R [/setIdP[Rs _] eR only]]; apply/onceP; exists R.
by split=> // Q Qs eQ; apply: only; rewrite // inE Qs (nonempty eQ).
Qed.

Lemma conditions_system : system M F.
Proof.
have bM := tree_binary t; split=> [|R /circ/circuit_in/(member_cycle bM) //|s sF /set0Pn[R0 R0s]].
  exact: basis_size.
have sM R : R \in s -> R \in M by move/(subsetP sF)/circ/circuit_in.
pose through N e := [set R in s | e \in loc N R].
have same N K e : N \in P -> K \in P -> e \in cover N -> e \in cover K -> through N e = through K e.
  move=> NP KP eN eK; apply/setP=> R; rewrite [LHS]in_set [RHS]in_set.
  by case Rs: (R \in s); rewrite //= (local_shared t (sM R Rs) NP KP).
pose U := [set e | [exists N in P, #|through N e| == 1]].
pose reached N := [exists R in s, loc N R != set0].
pose points N e := [&& N \in P, e \in H N & 1 < #|through N e|].
have reach N e : 0 < #|through N e| -> reached N.
  by case/card_gt0P=> R /setIdP[Rs /nonempty RN]; apply/exists_inP; exists R.
have inU N e : N \in P -> e \in cover N -> e \in U -> #|through N e| = 1.
  move=> NP eN; rewrite inE => /exists_inP[K KP /eqP one]; rewrite (same N K) //.
  by case/singleP: one => R /setIdP[_ /local_cover].
suff /dependentP[C [CM C0 /subsetP CU]] : dependent M U.
  apply/(dependentI CM C0)/subsetP=> e eC; have eM := in_cover CM eC.
  have /elementsP[N NP eN] := tree_element t eM; rewrite -(@eq_once _ (loc N) _ e e).
    by rewrite inE (inU N) ?CU.
  by move=> R _; apply: local_element.
have /set0Pn[x xR] := circuit_neq0 (circ (subsetP sF R0 R0s)); have xM := in_cover (sM R0 R0s) xR.
have /elementsP[N0 N0P xN] := tree_element t xM.
apply: (@follow_pointers P U reached points _ _ _ P M t (subxx P) _ N0 N0P).
- move=> N e /and3P[NP /setIdP[eN _] many]; apply/setDP; split=> //.
  by apply: contraL many => /(inU N e NP eN)->.
- move=> N K e mark /and3P[NP eH many]; have [_ KP _ eN eK] := mark.
  rewrite (reach K e) -?(same N K) ?(ltnW many) //=; apply: contra (full_sides mark).
  by case/and3P=> _ eHK _; apply/setIP.
- by move=> N e NP eN eU; apply: (reach N e); rewrite inU.
- move=> N NP /exists_inP[R Rs RN].
  have [/exists_inP[e eH many]|/exists_inPn few] := boolP [exists e in H N, 1 < #|through N e|].
    by right; exists e; [apply/and3P | case: (heavy_marker t NP circ eH)].
  left; apply: dependentS (local_dependent NP sF Rs RN _); last by move=> e /few; rewrite -leqNgt.
  by apply/subsetP=> e; rewrite !inE => one; apply/exists_inP; exists N.
by apply/exists_inP; exists R0; rewrite // (@nonempty _ x) // local_element.
Qed.

End Sufficient.
End Theorem9.
