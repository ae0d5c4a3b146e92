(* Each final statement of Statements.v, proved by name. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1.

Theorem Lemma_1_holds : Lemma_1.
Proof.
move=> T M F bM size cyc; split; first exact: system_hitting.
by apply: hitting_system; rewrite ?size.
Qed.
