(* Lemma 20 of rows.md: K5 has only its five cone systems. Also, K3,3 has no system. In both, the
   rows are circuits without a cross, and all families of those are tried. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Heads Lemma3 Lists Examples.
Set Implicit Arguments.
Unset Strict Implicit.

Section Candidates.
Variable edges : seq (nat * nat).
Local Notation m := (size edges).
Let sets := cycles_sets edges.

Definition cross_list (cs : seq (seq nat)) (r a b : seq nat) :=
  if all (fun ij => has (fun e => (e \in a, e \in b) == ij) r)
         [:: (true, true); (true, false); (false, true); (false, false)]
  then count (fun c => Lists.inside c (r ++ a ++ b)) cs == 8 else false.

Lemma cross_set_of r a b : is_family m (cycles edges) -> is_set m r ->
  a \in cycles edges -> b \in cycles edges -> cross_list (cycles edges) r a b ->
  crossed (graph edges) (set_of m r).
Proof.
move=> ok okr aM bM; rewrite /cross_list; case: allP => // quarters /eqP eight.
exists (set_of m a), (set_of m b); split.
- by rewrite graph_listed; apply/familyP; exists a.
- by rewrite graph_listed; apply/familyP; exists b.
- apply: corankE; first exact/binary_restrict/binary_graph.
  rewrite (_ : _ :|: _ = set_of m (r ++ a ++ b)); last by apply/setP=> e;
    rewrite !inE !mem_cat orbA.
  rewrite graph_listed /restrict (@family_filter _ _ _ (fun c => Lists.inside c (r ++ a ++ b))).
    by rewrite card_family ?size_filter // (is_subfamily (filter_subseq _ _)).
  by move=> c /(allP sets); apply: set_of_subset.
move=> i j; have [|e er /eqP[ea eb]] := hasP (quarters (i, j) _); first by case: i; case: j.
have /[!mem_iota] /andP[_ em] := mem_subseq okr er.
by exists (Ordinal em); rewrite !inE.
Qed.

(* The matroid is connected, and each circuit is a candidate, or has a cross made of two. *)
Definition enough cs candidates :=
  let circuits := filter (circuit_list m cs) cs in
  [&& is_family m cs && is_family m candidates && all (mem cs) candidates,
      allrel (fun e f => has (fun c => (e \in c) && (f \in c)) circuits) (elements m) (elements m)
    & all (fun r => [|| nilp r, r \in candidates, has (fun c
      => [&& ~~ nilp c, c != r & Lists.inside c r]) cs
                      | has (fun a => has (cross_list cs r a) candidates) candidates]) cs].

Lemma systems_listed candidates F : enough (cycles edges) candidates -> system (graph edges) F ->
  exists2 s, s \in systems_among m (cycles edges) candidates & F = family m s.
Proof.
case/and3P=> /andP[/andP[ok okc] /allP sub] conn /allP cases sysF; have bM := binary_graph edges.
have {}conn : connected (graph edges).
  by rewrite graph_listed; apply: (connected_family sets _ conn); apply: filter_all.
have circ := P3_circuits bM sysF conn.
have FM : F \subset graph edges by apply/subsetP=> R /circ/circuit_in.
apply: (system_listed sets okc); first by rewrite -graph_listed.
apply/subsetP=> R RF; have /circuitP[] := circ R RF; rewrite graph_listed => /familyP[r rM E].
have okr := allP sets r rM; rewrite E set_of_eq0 // => r0 least.
case/or4P: (cases r rM) => [|rc|/hasP[c cM /and3P[c0 /eqP cr inr]]|/hasP[a /sub aM /hasP[b /sub
  b_in cross]]].
- by rewrite (negbTE r0).
- by apply/familyP; exists r.
- have okc' := allP sets c cM; case: cr; apply/(set_of_inj okc' okr)/least;
    rewrite ?set_of_eq0 ?set_of_subset //.
  by apply/familyP; exists c.
by case: (no_cross bM sysF FM RF); rewrite E; apply: cross_set_of cross.
Qed.

Lemma only_cones candidates n F : enough (cycles edges) candidates ->
  all (mem (map (triangle_lists edges) (iota 0 n))) (systems_among m (cycles edges) candidates) ->
  system (graph edges) F -> exists2 v, v < n & F = triangles_at edges v.
Proof.
move=> ok /allP cones /(systems_listed ok)[s /cones/mapP[v]]; rewrite mem_iota => vn -> ->.
by exists v; rewrite ?triangles_listed.
Qed.

End Candidates.

Lemma K33_no_system : ~ has_system (graph k33).
Proof.
case=> F /(@systems_listed k33 (cycles k33))[|s]; first by vm_compute.
by have -> : systems_among (size k33) (cycles k33) (cycles k33) = [::] by vm_compute.
Qed.

Local Notation K5 := (complete 5).

Lemma lemma20 F : system (graph K5) F <-> exists2 v, v < 5 & F = triangles_at K5 v.
Proof.
split=> [|[v v5 ->]]; last first.
  rewrite triangles_listed graph_listed; apply: (system_family (cycles_sets _)).
  suff /allP : all (fun v => system_list 10 (cycles K5) (triangle_lists K5 v)) (iota 0 5).
    by apply; rewrite mem_iota.
  by vm_compute.
pose triangles := [seq c <- cycles K5 | size c == 3].
by apply: (@only_cones K5 triangles); vm_compute.
Qed.

(* A system of a copy of M, whose elements are renamed by h, comes from one of M. *)
Lemma renamed_system (S T : finType) (M : {set {set S}}) (h : S -> T) (G : {set {set T}}) :
  let copy (C : {set S}) := h @: C in
  binary M -> binary (copy @: M) -> injective h -> system (copy @: M) G -> system M [set C | copy
    C \in G].
Proof.
move=> copy bM bN inj [size cyc dep]; have injc : injective copy by apply: imset_inj.
have inc C e : (h e \in copy C) = (e \in C) by apply: mem_imset.
have EG : G = copy @: [set C | copy C \in G].
  apply/setP=> R; apply/idP/imsetP=> [RG|[C + ->]]; last by rewrite inE.
  suff E : R = copy (h @^-1: R) by exists (h @^-1: R); rewrite // inE -E.
  apply/setP=> w; apply/idP/imsetP=> [wR|[e + ->]]; last by rewrite inE.
  have [_ [/imsetP[C _ ->] /imsetP[e _ E] _]] := cycleP bN _ (cyc R RG) w wR.
  by exists e; rewrite // inE -E.
split.
- apply/esym/(corankE bM); rewrite -(card_imset _ injc) (card_space bN) -size {1}EG.
  by rewrite card_imset.
- move=> R; rewrite inE => /cyc/(cycleP bN) inside; apply/(cycleP bM)=> e; rewrite -inc.
  case/inside=> _ [/imsetP[C CM ->] eC /subsetP sub]; exists C; rewrite -inc; split=> //.
  by apply/subsetP=> w; rewrite -!inc; apply: sub.
move=> s sub s0; have [||_ [/imsetP[C CM ->]]] := dependentP _ _ (dep (copy @: s) _ _).
- by rewrite EG; apply: imsetS.
- by rewrite imset_eq0.
rewrite imset_eq0 => C0 /subsetP inside; apply: dependentI CM C0 _; apply/subsetP=> e.
rewrite -inc => /inside/uniqueP[_ [/imsetP[R Rs ->] eR only]]; apply/uniqueP; exists R.
by rewrite -inc; split=> // Q Qs eQ; apply/injc/only; rewrite ?inc ?imset_f.
Qed.
