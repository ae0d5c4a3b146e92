(* Each final statement of Statements.v, proved by name. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1.
From CycleSystems Require Import Menger Lemma5 Examples.

Theorem Lemma_1_holds : Lemma_1.
Proof.
move=> T M F bM size cyc; split; first exact: system_hitting.
by apply: hitting_system; rewrite ?size.
Qed.

Theorem Lemma_5b_holds : Lemma_5b.
Proof. by move=> T M F bM basis /menger; apply: theta_free_system. Qed.

Theorem Lemma_5c_holds : Lemma_5c. Proof. exact: groups_no_theta. Qed.
Theorem Lemma_5d_holds : Lemma_5d. Proof. exact: merge_no_theta. Qed.
Theorem Graphs_are_binary_holds : Graphs_are_binary. Proof. exact: binary_graph. Qed.

Theorem Example_K4_holds : Example_K4.
Proof. exact: And3 K4_three_connected K4_cone K4_theta. Qed.
