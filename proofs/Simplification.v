(* Lemma 4, last part: rows that survive into a simplified contraction. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import ParallelClass Lemma4.
Set Implicit Arguments.
Unset Strict Implicit.

Section Simplification.
Variable T : finType.
Implicit Types (C D R Q : {set T}) (M F G s : {set {set T}}) (p q : T).

(* Drop the row through the loop p in a family t with the unique union {p}. If another family covers
   p, then with t it covers p twice. *)
Lemma loop_keep M F p : binary M -> [set p] \in M -> system M F ->
  exists2 G, system (delete M [set p]) G & forall R, R \in F -> p \notin R -> R \in G.
Proof.
move=> bM pM sysF; have [size cyc dep] := sysF; pose less R := R :\ p.
have cp : circuit M [set p] by apply/circuitP; split=> // [|D _ /negPf D0];
  [apply: nonempty (set11 p) | rewrite subset1 D0 orbF => /eqP].
have [t tF tp] := P2_circuit bM sysF cp.
have /unique_cover/coverP[R Rt pR] : p \in unique_union t by rewrite tp set11.
exists (less @: (F :\ R)) => [|Q QF pQ]; last first.
  apply/imsetP; exists Q; first by rewrite !inE QF andbT; apply: contraNneq pQ => ->.
  by apply/esym/setDidPl; rewrite disjoint_sym disjoints1.
apply: image_system => [|Q /setD1P[_ /cyc/(cycleP bM) through]|s].
- by move: size; rewrite (cardsD1 R) (subsetP tF) // (corank_delete bM (in_cover pM (set11 p)))
    => -[].
- apply/(cycleP (binary_delete bM _)) => x /setD1P[xp /through[C [CM xC CQ]]].
  exists (C :\ p); rewrite in_delete1 setD11 andbT setSD //; split=> //; last exact/setD1P.
  have [pC|pC] := boolP (p \in C); last by rewrite (setDidPl _) // disjoint_sym disjoints1.
  by rewrite -(sumK [set p] (C :\ p)) (@sum1 _ p (C :\ p)) ?setD11 // setD1K // sum_in.
rewrite subsetD1 dependent_delete => /andP[sF Rs] s0; suff : dependent M (unique_union s :\ p).
  apply: dependentS; apply/subsetP=> x /setD1P[xp xs]; apply/setD1P.
  by rewrite (@eq_once _ _ _ x) // => Q _; rewrite !inE xp.
have [/coverP[Q Qs pQ]|ps] := boolP (p \in cover s); last first.
  by apply: dependentS (dep s sF s0); rewrite subsetD1 subxx (contra (@unique_cover _ s p)).
have [Qst Rst] : Q \in s :|: t /\ R \in s :|: t by rewrite !inE Qs Rt orbT.
apply: dependentS (system_dependent sysF _ Qst); last by rewrite subUset sF.
apply/subsetP=> x xst; have xp : x != p.
  by apply: contraNneq Rs => E; rewrite E in xst; rewrite (unique_row xst Rst Qst).
by apply/setD1P; case: (unique_unionU xst); rewrite // tp in_set1 (negPf xp).
Qed.

Lemma simplify_keep M F D : binary M -> system M F ->
  (forall p, p \in D -> [set p] \in M \/ exists2 q, q \notin D & [set p; q] \in M) ->
  exists2 G, system (delete M D) G & forall R, R \in F -> [disjoint R & D] -> R \in G.
Proof.
move=> bM sysF; elim/set_induction: D => [_|p D pD IH spare].
  by exists F; rewrite // deleteE setC0 restrictT.
have [|G sysG keep] := IH.
  move=> x /(setU1r p)/spare[|[q]]; [by left | rewrite in_setU1 => /norP[_ qD]].
  by right; exists q.
have bN := binary_delete bM D; have -> : delete M (p |: D) = delete (delete M D) [set p].
  by apply/setP=> C; rewrite !deleteE !inE setCU subsetI andbA andbAC.
suff [H sysH keep'] : exists2 H, system (delete (delete M D) [set p]) H & forall R, R \in G ->
  p \notin R -> R \in H.
  exists H => // R RF; rewrite disjoints_subset setCU subsetI subsetC sub1set inE -disjoints_subset.
  by case/andP=> pR /(keep R RF)/keep'; apply.
have [loop|noloop] := boolP ([set p] \in delete M D); first exact: loop_keep.
have [pM|[q]] := spare p (setU11 p D); first by rewrite inE pM disjoints1 pD in noloop.
rewrite in_setU1 eq_sym => /norP[pq qD] pqM; apply: (parallel_keep bN pq _ sysG).
by apply: pair_circuit; rewrite // deleteE inE pqM subUset !sub1set !inE pD.
Qed.

End Simplification.
