(* The 2-sum M of M1 and M2 along p: its cycles, circuits and corank. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
Set Implicit Arguments.
Unset Strict Implicit.

Section Cover.
Variable T : finType.
Implicit Types (A B C X : {set T}) (M N : {set {set T}}) (e p x : T).

Lemma member_cover M A : A \in M -> A \subset cover M.
Proof. by move=> AM; apply: (bigcup_sup A AM). Qed.

Lemma in_two_sum M N p C :
  C \in two_sum M N p <-> exists A B, [/\ A \in M, B \in N, C = sum A B & p \notin C].
Proof.
rewrite in_delete1; split=> [/andP[/imset2P[A B AM BN E] pC]|[A [B [AM BN E ->]]]];
  first by exists A, B.
by rewrite andbT; apply/imset2P; exists A B.
Qed.

Lemma two_sumC M N p : two_sum M N p = two_sum N M p.
Proof.
by apply/setP=> C; apply/idP/idP=> /in_two_sum[A [B [AM BN E pC]]]; apply/in_two_sum; exists B, A;
  rewrite sumC.
Qed.

Lemma binary_sums M N : binary M -> binary N -> binary [set sum A B | A in M, B in N].
Proof.
move=> bM bN; split=> [|_ _ /imset2P[A B AM BN ->] /imset2P[A' B' A'M B'N ->]]; apply/imset2P.
  by exists set0 set0; rewrite ?zero_in ?sum0.
by exists (sum A A') (sum B B'); rewrite ?sum_in //; same_set.
Qed.

Definition splits M M1 M2 p := summands M1 M2 p /\ M = two_sum M1 M2 p.

Lemma splitsC M M1 M2 p : splits M M1 M2 p -> splits M M2 M1 p.
Proof.
case=> -[[? ?] [? ?] ? ?] ->; split; last exact: two_sumC.
by split; rewrite // 1?setIC 1?setUC.
Qed.

End Cover.

Section OneSide.
Variables (T : finType) (M M1 M2 : {set {set T}}) (p : T).
Hypothesis sp : splits M M1 M2 p.
Implicit Types (A B C : {set T}) (x : T).

Lemma binary1 : binary M1. Proof. by case: sp => -[[]]. Qed.
Lemma connected1 : connected M1. Proof. by case: sp => -[_ []]. Qed.
Lemma noloop1 : [set p] \notin M1. Proof. by case: sp => -[_ _ _]; rewrite in_setU => /norP[]. Qed.

Lemma marker1 : p \in cover M1.
Proof. by case: sp => -[_ _ E _] _; have := set11 p; rewrite -E => /setIP[]. Qed.

Lemma shared x : x \in cover M1 -> x \in cover M2 -> x = p.
Proof. by case: sp => -[_ _ E _] _ x1 x2; apply/set1P; rewrite -E; apply/setIP. Qed.

Lemma binary_sum : binary M.
Proof. by case: sp => -[[b1 b2] _ _ _] ->; apply/binary_delete/binary_sums. Qed.

Lemma glue_in A B : A \in M1 -> B \in M2 -> (p \in A) = (p \in B) -> sum A B \in M.
Proof. by case: sp => _ -> A1 B2 E; apply/in_two_sum; exists A, B; rewrite in_sum E addbb. Qed.

Lemma marker_gone C : C \in M -> p \notin C.
Proof. by case: sp => _ -> /in_two_sum[A [B []]]. Qed.

Lemma inside_in A : A \in M1 -> p \notin A -> A \in M.
Proof.
move=> A1 /negPf pA; rewrite -[A]sum0 glue_in ?pA ?inE //.
by case: sp => -[[_ /zero_in]].
Qed.

Lemma only_marker A : A \in M1 -> A :\ p = set0 -> A = set0.
Proof. by move=> A1 /eqP; rewrite setD_eq0; apply: independent_eq0 (independent1 noloop1) A1. Qed.

Lemma trace_less A C : A \in M1 -> C :&: cover M1 = A :\ p -> trace M1 p C = A.
Proof.
rewrite /trace => A1 ->; have [pA|pA] := boolP (p \in A); last first.
  by rewrite (setDidPl _) ?A1 // disjoint_sym disjoints1.
case: ifP => [/(sum_in binary1 A1)|_]; last exact: setD1K.
have -> : sum A (A :\ p) = A :&: [set p] by same_set.
by rewrite (setIidPr _) ?sub1set // (negPf noloop1).
Qed.

Lemma trace_glue A B : A \in M1 -> B \in M2 -> (p \in A) = (p \in B) -> trace M1 p (sum A B) = A.
Proof.
move=> A1 B2 E; apply: trace_less => //; apply/setP=> x; rewrite in_setI in_sum in_setD1.
have [->|xp] := eqVneq x p; first by rewrite E addbb.
case x1: (x \in cover M1); last by rewrite andbF (contraFF (in_cover A1) x1).
by rewrite (contraNF _ xp : (x \in B) = false) ?addbF ?andbT // => /(in_cover B2)/(shared x1)->.
Qed.

Lemma in_trace C x : x != p -> (x \in trace M1 p C) = (x \in C) && (x \in cover M1).
Proof. by move/negPf=> xp; rewrite /trace; case: ifP; rewrite !inE ?xp. Qed.

Lemma trace_id A : A \in M1 -> trace M1 p A = A.
Proof. by move=> A1; rewrite /trace (setIidPl (member_cover A1)) A1. Qed.

Lemma path1 x : x \in cover M1 -> exists A, [/\ circuit M1 A, x \in A & p \in A].
Proof. by move=> x1; have [A /and3P] := connected1 x1 marker1; exists A. Qed.

Lemma off_marker A : A \in M1 -> A != set0 -> exists2 x, x \in A & x != p.
Proof.
move=> A1; have [/(only_marker A1)->|[x /setD1P[]]] := set_0Vmem (A :\ p); last by exists x.
by rewrite eqxx.
Qed.

End OneSide.

Section BothSides.
Variables (T : finType) (M M1 M2 : {set {set T}}) (p : T).
Hypothesis sp : splits M M1 M2 p.
Implicit Types (A B C D : {set T}) (x : T).
Let ps := splitsC sp.
Notation trace1 := (trace M1 p).
Notation trace2 := (trace M2 p).

Lemma trace_glue2 A B : A \in M1 -> B \in M2 -> (p \in A) = (p \in B) -> trace2 (sum A B) = B.
Proof. by move=> A1 B2 E; rewrite sumC (trace_glue ps). Qed.

Lemma traces C : C \in M ->
  [/\ trace1 C \in M1, trace2 C \in M2, (p \in trace1 C) = (p \in trace2 C)
    & C = sum (trace1 C) (trace2 C)].
Proof.
case: (sp) => _ {1}-> /in_two_sum[A [B [A1 B2 ->]]]; rewrite in_sum negb_add => /eqP E.
by rewrite (trace_glue sp) ?trace_glue2.
Qed.

Lemma trace_in C : C \in M -> trace1 C \in M1. Proof. by case/traces. Qed.
Lemma crosses_both C : C \in M -> (p \in trace1 C) = (p \in trace2 C). Proof. by case/traces. Qed.

Lemma trace_sum C D : C \in M -> D \in M -> trace1 (sum C D) = sum (trace1 C) (trace1 D).
Proof.
move=> CM DM; apply: (trace_less sp); first by rewrite (sum_in (binary1 sp)) ?trace_in.
apply/setP=> x; rewrite in_setI in_setD1 !in_sum; have [->|xp] := eqVneq x p.
  by rewrite (negPf (marker_gone sp CM)) (negPf (marker_gone sp DM)).
by rewrite !in_trace // andb_addl.
Qed.

Lemma inside_trace C : C \in M -> (C \subset cover M1) = (trace2 C == set0).
Proof.
move=> CM; have [A1 B2 _ E] := traces CM; apply/idP/eqP => [/subsetP C1|B0].
  apply: contraTeq (marker_gone sp CM) => /(off_marker ps B2)[x + xp].
  by rewrite in_trace // => /andP[xC /(shared sp (C1 x xC))/eqP]; rewrite (negPf xp).
by rewrite E B0 sum0 member_cover.
Qed.

Lemma inside_member C : C \in M -> C \subset cover M1 -> C \in M1.
Proof. by move=> CM; have [A1 _ _ E] := traces CM; rewrite inside_trace // => /eqP B0;
  rewrite E B0 sum0. Qed.

Lemma inside_stays C : C \in M -> C \subset cover M1 -> trace1 C = C.
Proof. by move=> CM /(inside_member CM); apply: trace_id. Qed.

Lemma restrict_side : restrict M (cover M1) = delete M1 [set p].
Proof.
apply/setP=> C; rewrite in_delete1; apply/restrictP/andP => [[CM C1]|[C1 pC]].
  by rewrite inside_member // (marker_gone sp).
by rewrite (inside_in sp) // member_cover.
Qed.

Lemma trace_sub C : p \notin trace1 C -> trace1 C \subset C.
Proof.
move=> pC; apply/subsetP=> x xC; have xp : x != p by apply: contraNneq pC => E; rewrite -{1}E.
by move: xC; rewrite in_trace // => /andP[].
Qed.

(* A circuit lies inside one side, or crosses. *)
Lemma circuit_crosses C : circuit M C -> ~~ (C \subset cover M1) -> p \notin trace1 C ->
  trace1 C = set0.
Proof.
move=> cC out pC; have A1 := trace_in (circuit_in cC).
have [//|E] := inside_circuit cC (inside_in sp A1 pC) (trace_sub pC).
by rewrite -E member_cover in out.
Qed.

Lemma corank_sum : (corank M).+1 = corank M1 + corank M2.
Proof.
have bK := binary_sums (binary1 sp) (binary1 ps); case: (sp) => _ ->; rewrite -corank_delete //.
  apply: (corankE bK); rewrite expnD -(card_space (binary1 sp)) -(card_space (binary1 ps)) -cardsX.
  rewrite curry_imset2X card_in_imset // => -[A B] [A' B'] /setXP[A1 B2] /setXP[A'1 B'2] /= E.
  have same : sum A A' = sum B B' by apply/setP=> x; move: (eq_at x E); by_cases.
  have [D1 D2] := (sum_in (binary1 sp) A1 A'1, sum_in (binary1 ps) B2 B'2).
  suff /sum_eq0 AA : sum A A' = set0 by move: same; rewrite AA sum_self => /esym/sum_eq0->.
  apply/eqP/negPn/negP=> /(off_marker sp D1)[x xD /eqP[]].
  by apply: (shared sp (in_cover D1 xD) (in_cover D2 _)); rewrite -same.
have /coverP[A A1 pA] := marker1 sp; apply: in_cover pA; apply/imset2P.
by exists A set0; rewrite ?sum0 ?(zero_in (binary1 ps)).
Qed.

Lemma glue_circuit A B : circuit M1 A -> circuit M2 B -> p \in A -> p \in B -> circuit M (sum A B).
Proof.
move=> cA cB pA pB; have [A1 B2] := (circuit_in cA, circuit_in cB).
have E : (p \in A) = (p \in B) by rewrite pA pB.
apply/circuitP; split=> [||D DM D0 /subsetP DAB]; first exact: (glue_in sp).
  apply: contraTneq pA => AB0; rewrite -(trace_glue sp A1 B2 E) AB0.
  by rewrite trace_id ?inE // (zero_in (binary1 sp)).
have sub N K : trace N p (sum A B) = K -> p \in K -> trace N p D \subset K.
  move=> EK pK; apply/subsetP=> x; have [-> //|xp] := eqVneq x p.
  by rewrite -EK !in_trace // => /andP[/DAB->].
have [D1 D2 pD ED] := traces DM; move: pD D0; rewrite {3 4}ED.
have [->|->] := inside_circuit cA D1 (sub _ _ (trace_glue sp A1 B2 E) pA);
  have [->|->] := inside_circuit cB D2 (sub _ _ (trace_glue2 A1 B2 E) pB);
  by rewrite ?pA ?pB ?inE ?sum0 ?eqxx.
Qed.

Lemma across x y : x \in cover M1 -> y \in cover M2 -> x != p -> y != p -> y \in component M x.
Proof.
move=> x1 y2 xp yp; have [A [cA xA pA]] := path1 sp x1; have [B [cB yB pB]] := path1 ps y2.
apply/componentP; exists (sum A B); rewrite glue_circuit // !in_sum xA yB addbT; split=> //=.
  by apply: contra xp => /(in_cover (circuit_in cB))/(shared sp x1)->.
by apply: contra yp => /(in_cover (circuit_in cA))/(shared ps y2)->.
Qed.

Lemma other_element : exists2 x, x \in cover M1 & x != p.
Proof.
have /coverP[A A1 /nonempty/(off_marker sp A1)[x xA xp]] := marker1 sp.
by exists x => //; apply: in_cover xA.
Qed.

End BothSides.

Section Whole.
Variables (T : finType) (M M1 M2 : {set {set T}}) (p : T).
Hypothesis sp : splits M M1 M2 p.
Let ps := splitsC sp.

Lemma cover_sum x : (x \in cover M) = (x != p) && ((x \in cover M1) || (x \in cover M2)).
Proof.
apply/idP/andP => [/coverP[C CM xC]|[xp /orP[x1|x2]]].
- split; first by apply: contraNneq (marker_gone sp CM) => <-.
  have [A1 B2 _ E] := traces sp CM; move: xC; rewrite E in_sum.
  by case xA: (x \in _) => /=; [rewrite (in_cover A1 xA) | move/(in_cover B2)->; rewrite orbT].
- by have [y y2 yp] := other_element ps; apply: component_cover (across ps y2 x1 yp xp).
by have [y y1 yp] := other_element sp; apply: component_cover (across sp y1 x2 yp xp).
Qed.

Lemma connected_sum : connected M.
Proof.
have bM := binary_sum sp; have [a a1 ap] := other_element sp; have [b b2 bp] := other_element ps.
have all x : x \in cover M -> x \in component M a.
  rewrite cover_sum => /andP[xp /orP[x1|x2]]; last exact: (across sp).
  by rewrite -(component_eq bM (across sp a1 b2 ap bp)) (across ps).
by apply/connectedP=> x y /all/(component_eq bM)-> /all.
Qed.

Lemma full_count F : full M F (cover M1) = (#|inside F (cover M1)|.+1 == corank M1).
Proof. by rewrite /full (restrict_side sp) (corank_delete (binary1 sp) (marker1 sp)). Qed.

Lemma other_count (F : {set {set T}}) :
  #|F| = corank M -> full M F (cover M1) -> #|F :\: inside F (cover M1)| = corank M2.
Proof.
rewrite full_count => size /eqP inner; apply/(@addnI (corank M1));
  rewrite -(corank_sum sp) -size -inner.
by rewrite addSn -[in RHS](cardsID (inside F (cover M1))) (setIidPr _) //;
  apply/subsetP=> R /setIdP[].
Qed.

End Whole.
