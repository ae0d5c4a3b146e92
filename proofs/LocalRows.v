(* Local rows and heavy markers, when the tree is split at a marker p of the part N. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import Restriction TwoSums LinearTests Lemma8 Trees.
Set Implicit Arguments.
Unset Strict Implicit.

Section Elements.
Variables (T : finType) (P : {set {set {set T}}}) (M N : {set {set T}}).
Hypotheses (t : tree P M) (NP : N \in P).
Implicit Types (R : {set T}) (F : {set {set T}}) (e : T).

Lemma tree_binary : binary M. Proof. by case/tree_part: t => -[]. Qed.

Lemma tree_rows F R : system M F -> R \in F -> circuit M R.
Proof. by move=> sysF; case/tree_part: t => -[bM conn _] _; apply: P3_circuits. Qed.

Lemma local0 : local P M N set0 = set0.
Proof. by apply/setP=> e; rewrite !inE set0I (zero_in tree_binary) andbF. Qed.

Lemma local_cover R e : e \in local P M N R -> e \in cover N. Proof. by case/setIdP. Qed.

Lemma local_element R e : e \in cover N -> e \in cover M -> (e \in local P M N R) = (e \in R).
Proof.
move=> eN eM; rewrite inE eN (beyond_element t) //= setIC; have [eR|eR] := boolP (e \in R).
  by rewrite (setIidPl _) ?sub1set // part_noloop //; case/tree_part: t.
by rewrite disjoint_setI0 ?disjoints1 // (zero_in tree_binary).
Qed.

Lemma heavy_marker F e : (forall R, R \in F -> circuit M R) -> e \in heavy P M F N ->
  e \in cover N /\ e \notin cover M.
Proof.
move=> circ /setIdP[eN notfull]; split=> //; apply: contra notfull => eM.
have ie := independent1 (part_noloop e (tree_part t).1); rewrite (beyond_element t) // /full.
have -> : inside F [set e] = set0.
  apply/setP=> R; rewrite !inE; apply/andP=> -[/circ/circuit_dependent dep /dependentS/(_ dep)].
  exact/negP.
rewrite cards0 (corank_restrict tree_binary) eq_sym subn_eq0.
by apply: (leq_bigmax_cond (F := fun I : {set T} => #|I|)); rewrite subxx.
Qed.

End Elements.

Section Split.
Variables (T : finType) (P1 P2 : {set {set {set T}}}) (M1 M2 N : {set {set T}}) (p : T).
Hypotheses (J : joint P1 M1 P2 M2 p) (N1 : N \in P1) (pN : p \in cover N).
Implicit Types (C R X : {set T}) (A B F G : {set {set T}}) (e x : T).
Notation P := (P1 :|: P2).
Notation M := (two_sum M1 M2 p).
Notation trace1 := (trace M1 p).
Let sp := joint_splits J.
Let ps := splitsC sp.
Let t1 := joint_left J.

Lemma near_element C x : C \in M -> x \in C -> x \in elements P1 -> x \in cover M1.
Proof. by move=> CM /(in_cover CM) + x1; rewrite (joint_cover J x1) => /andP[]. Qed.

Lemma far_side C : C \in M -> C :&: beyond P N p = C :&: cover M2.
Proof.
move=> CM; rewrite (beyond_marker J) //; apply/setP=> x; rewrite !in_setI.
case xC: (x \in C) => //=; apply/idP/idP => [x2|]; last exact: tree_element (joint_left (jointC J)).
by move: (in_cover CM xC); rewrite two_sumC (joint_cover (jointC J) x2) => /andP[].
Qed.

Lemma local_marker R : R \in M -> (p \in local P M N R) = (p \in trace1 R).
Proof.
move=> RM; rewrite inE pN far_side // (crosses_both sp) //= /trace.
have pA : p \notin R :&: cover M2 by rewrite inE (negPf (marker_gone sp RM)).
case: ifP => [A2|A2]; first by rewrite (inside_in ps) // (negPf pA).
by rewrite setU11; apply: contraFN A2 => /(inside_member ps); apply; apply: subsetIr.
Qed.

Lemma heavy_far F : F \subset M -> (p \in heavy P M F N) = ~~ full M F (cover M2).
Proof.
have same G : G \subset M -> inside G (beyond P N p) = inside G (cover M2).
  move=> /subsetP GM; apply/setP=> C; rewrite !inE; case CG: (C \in G) => //=.
  by apply/setIidPl/setIidPl; rewrite far_side ?GM.
by move=> FM; rewrite inE pN /full same // [restrict _ _]same.
Qed.

Lemma near_in X : X \subset elements P1 :\ p -> (X \in M) = (X \in M1).
Proof.
rewrite subsetD1 => /andP[/subsetP X1 pX]; apply/idP/idP => XM; last exact: (inside_in sp).
by apply/(inside_member sp XM)/subsetP=> x xX; apply: near_element XM xX (X1 x xX).
Qed.

Lemma local_trace R : R \in M -> local P M N R = local P1 M1 N (trace1 R).
Proof.
move=> RM; apply/setP=> e; have [->|ep] := eqVneq e p.
  by rewrite local_marker // (local_element t1) // (marker1 sp).
rewrite [LHS]in_set [RHS]in_set; case eN: (e \in cover N) => //=;
  have near := beyond_near J N1 pN eN ep.
rewrite (beyond_other J N1 pN) // near_in ?(subset_trans (subsetIr _ _) near) //;
  congr (_ \notin M1).
apply/setP=> x; rewrite !in_setI; case xX: (x \in beyond _ _ _); rewrite ?andbF // !andbT.
have /setD1P[xp x1] := subsetP near x xX; rewrite in_trace //.
by case xR: (x \in R); rewrite // (near_element RM xR x1).
Qed.

Lemma heavy_trace F G : system M F -> G \subset F -> inside F (cover M1) \subset G ->
  system M1 (trace1 @: G) -> heavy P1 M1 (trace1 @: G) N = heavy P M F N :\ p.
Proof.
move=> sysF /subsetP GF /subsetP inG sysG; have FM := sum_row sp sysF.
apply/setP=> e; rewrite in_setD1; have [->|ep] := eqVneq e p.
  by apply/negP=> /(heavy_marker t1 N1 (fun R => tree_rows t1 sysG))[_]; rewrite (marker1 sp).
rewrite [LHS]in_set [RHS]in_set; case eN: (e \in cover N) => //=;
  have near := beyond_near J N1 pN eN ep.
rewrite (beyond_other J N1 pN) // /full; move: (beyond _ _ _) near => X near.
have same A B : (forall C, C \subset elements P1 :\ p -> (C \in A) = (C \in B)) ->
  inside A X = inside B X.
  move=> AB; apply/setP=> C; rewrite !inE; case CX: (C \subset X); rewrite ?andbF // !andbT.
  exact/AB/(subset_trans CX).
rewrite [restrict M X](same _ _ near_in) (same _ F) // => C C1.
apply/idP/idP => [/[dup] /(tree_rows t1 sysG)/circuit_neq0 C0 /imsetP[R /GF RF E]|CF].
  suff RX : R \subset cover M1 by rewrite E (inside_stays sp) ?FM.
  apply: contraNT C0 => /(circuit_crosses sp (tree_rows (joint_tree J) sysF RF));
    rewrite -E => -> //.
  by move: C1; rewrite subsetD1 => /andP[].
have CM1 : C \in M1 by rewrite -near_in ?FM.
by apply/imsetP; exists C; rewrite ?trace_id // inG // inE CF member_cover.
Qed.

End Split.
