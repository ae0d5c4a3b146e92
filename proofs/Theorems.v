(* Each final statement of Statements.v, proved by name. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1 Lemma2 Paper Heads Restriction.
From CycleSystems Require Import Lemma3 Lemma4 Simplification TwoSums Lemma8 Trees Part3 Theorem9.
From CycleSystems Require Import Menger Lemma5 Examples.
From CycleSystems Require Import Lemma20 Theorem16.
From CycleSystems Require Import ThreeConnected Moves ThreeSums Theorem22.
From CycleSystems Require Import Theorem14 Gluing.
From CycleSystems Require Import Between Lemma12 Theorem15.

Theorem P1_holds : P1.
Proof. by move=> T M F bM sysF; split=> *; [apply: P1_contraction | apply: P1_deletion]. Qed.

Theorem P2_holds : P2. Proof. exact: P2_circuit. Qed.

Theorem P3_holds : P3.
Proof. by move=> T M F bM sysF; split=> [conn R|]; [apply: P3_circuits | apply: P3_order]. Qed.

Theorem P4_holds : P4.
Proof. by move=> T M F bM sysF circ; apply: P4_basis => //; apply/subsetP=> R /circ/circuit_in. Qed.

Theorem Lemma_1_holds : Lemma_1.
Proof.
move=> T M F bM size cyc; split; first exact: system_hitting.
by apply: hitting_system; rewrite ?size.
Qed.

Theorem Lemma_3_holds : Lemma_3.
Proof.
move=> T M F R bM sysF RF; split=> [conn|]; last exact: no_chord RF.
by apply: (no_cross bM sysF _ RF); apply/subsetP=> Q /(P3_circuits bM sysF conn)/circuit_in.
Qed.

Theorem Lemma_4_holds : Lemma_4.
Proof.
move=> T M N p q bM pq [[series ->]|[parallel ->]].
  by split; [apply: series_system series | apply: series_fundamental series].
split; first exact: parallel_system parallel.
by split; [apply: fundamental_drop parallel | apply: fundamental_add parallel].
Qed.

Theorem Lemma_4_rows_holds : Lemma_4_rows.
Proof.
move=> T M F I D bM sysF iI N spare.
have [G sysG keep] := simplify_keep (binary_contract bM I) (P1_contraction bM sysF iI) spare.
by exists G => // R RF; apply: keep; apply/imsetP; exists R.
Qed.

Theorem Short_rules_holds : Short_rules.
Proof.
move=> T M bM; split=> [I iI [F sysF]|X N apart|p q pq cpq||F sysF circ].
- by eexists; apply: P1_contraction sysF iI.
- split=> [/(circuit_system bM)[F sysF circ]|]; last exact: fundamental_restriction.
  by eexists; apply: restriction_system sysF circ apart.
- by move/(parallel_system bM pq cpq).
- exact: circuit_system.
have FM : F \subset M by apply/subsetP=> R /circ/circuit_in.
split=> [R RF|]; last exact: system_hitting.
by split; [apply: no_cross RF | apply: no_chord RF].
Qed.

Theorem Lemma_5b_holds : Lemma_5b.
Proof. by move=> T M F bM basis /menger; apply: theta_free_system. Qed.

Theorem Lemma_5c_holds : Lemma_5c. Proof. exact: groups_no_theta. Qed.
Theorem Lemma_5d_holds : Lemma_5d. Proof. exact: merge_no_theta. Qed.

Theorem Lemma_8_holds : Lemma_8.
Proof.
move=> T M1 M2 F p summ M G; have sp : splits M M1 M2 p by [].
split=> [size circ fullX|]; last exact: one_side_full.
have FM R : R \in F -> R \in M by move/circ/circuit_in.
split=> [sysF|[]]; last by apply: (glue_system sp FM) => // R /circ; apply: (circuit_crosses sp).
by split=> [R RF|]; [apply: (full_side_system sp FM) (circ R RF) | apply: (collapse_system sp FM)].
Qed.

Theorem Theorem_9_holds : Theorem_9.
Proof.
move=> T P M F t br basisF circ; split=> [sysF|[]]; last exact: conditions_system.
split=> [N K e|N R NP RF|N s]; [exact: full_side | | exact: selection_system].
by apply/card_le1_eqP=> e f eR fR; apply: (one_heavy t br sysF NP RF).
Qed.

Theorem Main_theorem_part_3_holds : Main_theorem_part_3.
Proof.
move=> T M bM; split=> [|P t br]; first exact: by_components.
split=> [/exposes0/(exposes_tree t br)[given [marks exp _]]|[given [marks exp]]].
  by exists given.
by apply/exposes0/(tree_exposes t); exists given; split=> // N e _; rewrite inE.
Qed.

Theorem Graphs_are_binary_holds : Graphs_are_binary. Proof. exact: binary_graph. Qed.

Theorem Example_K4_holds : Example_K4.
Proof. exact: And3 K4_three_connected K4_cone K4_theta. Qed.

Theorem Example_K33_holds : Example_K33. Proof. exact: K33_no_system. Qed.
Theorem Lemma_20_holds : Lemma_20. Proof. exact: lemma20. Qed.

Theorem Lemma_20_clash_holds : Lemma_20_clash.
Proof.
move=> T M F I D h bM sysF free N K5 simple inj E.
have [G] := @Lemma_4_rows_holds T M F I D bM sysF free simple; rewrite -/N E => sysG keep.
have bN := Matroids.binary_delete (Matroids.binary_contract bM I) D; rewrite -/N E in bN.
have /lemma20[v v5 EG] := renamed_system (binary_graph K5) bN inj sysG.
by exists v => // R C RF off EC; rewrite -EG inE -EC keep.
Qed.

Theorem Theorem_16_holds : Theorem_16. Proof. exact: theorem16. Qed.

Theorem Lemma_2_holds : Lemma_2. Proof. by move=> T M augment [F]; apply: lemma2. Qed.
Theorem Binary_matroids_holds : Binary_matroids. Proof. exact: binary_matroid. Qed.
Theorem Example_U24_holds : Example_U24. Proof. exact: U24_no_system. Qed.

Theorem Theorem_22_holds : Theorem_22.
Proof. by move=> T F; split=> [|M]; [apply: built_system | apply: system_built]. Qed.

Theorem Lemma_11_holds : Lemma_11.
Proof.
move=> T M F L X bM conn sysF sep; have tM := three_connected_tight bM conn (separates_large sep).
exact: (lemma11 tM sysF (separates_cut bM conn sep)).
Qed.

Theorem Lemma_13b_holds : Lemma_13b.
Proof.
move=> T M F L X bM conn sysF sep; have tM := three_connected_tight bM conn (separates_large sep).
exact: (lemma13b tM sysF (separates_cut bM conn sep)).
Qed.

Theorem Theorem_14_holds : Theorem_14.
Proof.
move=> T N bN conn large; have sol := whole_solid bN conn large.
have sN := whole_simple bN conn large; split=> [|P pP all].
  by apply: (pieces_exist bN sN sol); rewrite cardsT.
rewrite -all in sol; have := theorem14 bN sN pP sol; rewrite all restrictT => -[systems unique].
by split=> // L; apply: gluing_separates.
Qed.

Theorem Lemma_12_holds : Lemma_12. Proof. exact: lemma12_whole. Qed.

Theorem Theorem_15_holds : Theorem_15.
Proof.
move=> T N S order bN conn large spanned connS seps homes.
have sN := whole_simple bN conn (leq_trans large (max_card _)).
apply: (theorem15 bN sN _ (base_of bN sN large spanned connS)) => [e /homes eH|L /seps[X sep]].
  split=> //; suff /seps[X []] : home_of order e \in order by [].
  move: eH; rewrite /home_of; case E: (filter _ _) => [|L rest] /=; first by rewrite inE.
  by move: (mem_head L rest); rewrite -E mem_filter => /andP[].
by exists X; eexists; apply: separates_cut sep.
Qed.
