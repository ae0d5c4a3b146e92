(* The definitions are neither empty nor trivial. The small cases are computed through Lists.v. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Menger Lemma5 Lists.
Set Implicit Arguments.
Unset Strict Implicit.

Section Graphs.
Variable edges : seq (nat * nat).
Let m := size edges.
Implicit Types (A B : {set 'I_m}) (l : seq nat).

Lemma odd_valency A B v : odd (valency (sum A B) v) = odd (valency A v) (+) odd (valency B v).
Proof.
rewrite /valency !(big_morph odd oddD (erefl : odd 0 = false)).
rewrite big_mkcond [X in X (+) _]big_mkcond [X in _ (+) X]big_mkcond -big_split.
by apply: eq_bigr => i _; rewrite /= in_sum; case: (i \in A); case: (i \in B); case: odd.
Qed.

Lemma binary_graph : binary (graph edges).
Proof.
split=> [|A B]; rewrite !inE; first by apply/allP=> edge _; rewrite /valency !big_set0.
move=> /allP evenA /allP evenB; apply/allP=> edge listed; rewrite !odd_valency.
by case/andP: (evenA _ listed) => /negbTE-> /negbTE->; apply: evenB.
Qed.

Definition valency_list l v :=
  sumn [seq ((nth (0, 0) edges i).1 == v) + ((nth (0, 0) edges i).2 == v) | i <- l].

Lemma valency_set_of l v : is_set m l -> valency (set_of m l) v = valency_list l v.
Proof. exact: (sum_set_of (fun i => ((nth _ edges i).1 == v) + ((nth _ edges i).2 == v))). Qed.

Definition cycles := [seq l <- sublists (elements m) |
  each (fun edge => ~~ odd (valency_list l edge.1) && ~~ odd (valency_list l edge.2)) edges].

Lemma cycles_sets : all (is_set m) cycles.
Proof. by apply/allP=> l; rewrite mem_filter => /andP[_ /sublists_subseq]. Qed.

Lemma graph_listed : graph edges = family m cycles.
Proof.
rewrite -(@family_filter _ _ (mem (graph edges))) => [|l /sublists_subseq ok].
  apply/setP=> A; rewrite [RHS]inE; apply/esym/andb_idl=> _; exact/familyP/set_listed.
rewrite /= inE; apply/allP/eachP=> even edge /even; by rewrite !valency_set_of.
Qed.

Definition triangle_lists v := [seq l <- cycles | (size l == 3) && (valency_list l v > 0)].

Lemma triangles_listed v : triangles_at edges v = family m (triangle_lists v).
Proof.
rewrite /triangles_at graph_listed; apply: family_filter => l /(allP cycles_sets) ok.
by rewrite card_set_of // valency_set_of.
Qed.

End Graphs.

Lemma K4_three_connected : three_connected (graph (complete 4)).
Proof. by rewrite graph_listed; apply: (three_connected_family (cycles_sets _)); vm_compute. Qed.

Lemma K4_cone : system (graph (complete 4)) (triangles_at (complete 4) 0).
Proof.
by rewrite triangles_listed graph_listed; apply: (system_family (cycles_sets _)); vm_compute.
Qed.

(* The edges are 01, 02, 12, 03, 13, 23. The cycles 012, 013 and 0132 cover just the path 1230
   once. So they are no system, and have a theta by Lemma 5(b). *)
Lemma K4_theta : let M := graph (complete 4) in
  exists F, [/\ cycle_basis M F, forall R, R \in F -> circuit M R & has_theta F].
Proof.
move=> M; pose rows := [:: [:: 0; 1; 2]; [:: 0; 3; 4]; [:: 0; 1; 4; 5]].
have sets := cycles_sets (complete 4); pose F := family (size (complete 4)) rows.
have basis : cycle_basis M F by rewrite /M graph_listed; apply: basis_family; vm_compute.
exists F; split=> //.
  move=> _ /familyP[c + ->]; rewrite /M graph_listed => listed; apply: (circuit_set_of sets).
  by move: c listed; apply/allP; vm_compute.
have [//|/(theta_free_system (binary_graph _) basis)[_ _]] := theta_or_theta_free F.
rewrite graph_listed => dep; suff : burns 6 (cycles (complete 4)) rows by [].
by apply/(burnsP sets); [vm_compute | exact: dep].
Qed.
