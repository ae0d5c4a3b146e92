(* Thetas as cuts. A family has no theta exactly when, in its incidence graph, each row can be cut
   off from each element by removing two edges. All later proofs work with this form. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Flows.
Set Implicit Arguments.
Unset Strict Implicit.

Section Menger.
Variable T : finType.
Implicit Types (F : {set {set T}}) (R : {set T}) (e : T) (q : {set T} * T).
Implicit Types (a : {set T} -> bool) (X : T -> bool).

Definition incident F q := (q.1 \in F) && (q.2 \in q.1).

(* The rows a and the elements X are one side of a cut, and [cut F a X] counts its edges. *)
Definition crosses a X q := a q.1 (+) X q.2.
Definition crossing (edges : pred ({set T} * T)) a X := \sum_(q | edges q) crosses a X q.
Definition cut F := crossing (incident F).

Definition cut_off F R e := exists a X, [/\ a R, ~~ X e & cut F a X <= 2].
Definition theta_free F := forall R e, R \in F -> cut_off F R e.

Lemma cut_card F a X : cut F a X = #|[pred q | incident F q && crosses a X q]|.
Proof. by rewrite -sum1_card big_mkcondr; apply: eq_bigr => q _; case: crosses. Qed.

Lemma cut_rows F a X : cut F a X = \sum_(R in F) \sum_(e in R) (a R (+) X e).
Proof. by rewrite pair_big_dep. Qed.

Lemma count_le_cut F a X l : uniq l -> all (incident F) l -> count (crosses a X) l <= cut F a X.
Proof.
move=> lU /allP lF; rewrite -size_filter -(card_uniqP (filter_uniq _ lU)) cut_card.
by apply/subset_leq_card/subsetP=> q; rewrite mem_filter inE => /andP[-> /lF->].
Qed.

(* Uncrossing. Each inequality holds edge by edge. *)
Section Uncrossing.
Variables (edges : pred ({set T} * T)) (a b : {set T} -> bool) (X Y : T -> bool).
Let d := crossing edges.
Let union := d (fun R => a R || b R) (fun e => X e || Y e).
Let meet := d (fun R => a R && b R) (fun e => X e && Y e).
Let less := d (fun R => a R && ~~ b R) (fun e => X e && ~~ Y e).

Ltac by_edges :=
  rewrite -!big_split; apply: leq_sum => q _; rewrite /crosses;
  case: (a _); case: (b _); case: (X _); case: (Y _).

Lemma crossingC : d (fun R => ~~ a R) (fun e => ~~ X e) = d a X.
Proof. by apply: eq_bigr => q _; rewrite /crosses addbN addNb negbK. Qed.

Lemma crossing_submodular : union + meet <= d a X + d b Y. Proof. by by_edges. Qed.
Lemma crossing_meet_less : meet + less <= d a X + (d b Y + d b Y). Proof. by by_edges. Qed.
Lemma crossing_union_less : union + less <= d b Y + (d a X + d a X). Proof. by by_edges. Qed.
End Uncrossing.

Lemma cut_subset F F' a X : F' \subset F -> cut F' a X <= cut F a X.
Proof. by move=> /setIidPr sub; rewrite !cut_rows (big_setID (A := F) F') sub leq_addr. Qed.

Lemma theta_free_subset F F' : F' \subset F -> theta_free F -> theta_free F'.
Proof.
move=> sub free R e /(subsetP sub)/(free R e)[a [X [aR Xe small]]].
by exists a, X; split=> //; apply: leq_trans small; apply: cut_subset.
Qed.

Lemma walk_crosses a X R steps e : a R (+) X e -> has (crosses a X) (walk_edges R steps e).
Proof.
elim: steps R => [|[f R'] rest IH] R /=; first by rewrite orbF.
move/implyP: (IH R'); rewrite /crosses /=.
by case: has; rewrite ?orbT //; case: (a R); case: (a R'); case: (X f); case: (X e).
Qed.

Lemma theta_free_no_theta F : theta_free F -> ~ has_theta F.
Proof.
move=> free [R [e [p1 [p2 [p3 /andP[U inF]]]]]].
have RF : R \in F by case: (p1) inF => [|[f R'] rest] /andP[/andP[]].
have [a [X [aR Xe]]] := free R e RF; move/(leq_trans (count_le_cut a X U inF)).
have one p : 0 < count (crosses a X) (walk_edges R p e).
  by rewrite -has_count walk_crosses // aR.
by rewrite !count_cat leqNgt (leq_add (one p1) (leq_add (one p2) (one p3))).
Qed.

Section OnePair.
Variables (F : {set {set T}}) (R0 : {set T}) (e0 : T).
Let V := [finType of {set T} + T].

Let adjacent (arc : V * V) :=
  match arc with (inl R, inr e) | (inr e, inl R) => incident F (R, e) | _ => false end.
Let edge (arc : V * V) :=
  match arc with (inl R, inr e) | (inr e, inl R) => (R, e) | _ => (R0, e0) end.

Lemma walk_of_arcs p R : last (inl R : V) p == inr e0 -> all adjacent (arcs (inl R : V) p) ->
  exists steps, walk_edges R steps e0 = map edge (arcs (inl R : V) p).
Proof.
have [n] := ubnP (size p); elim: n p R => // n IH.
case=> [|[R1|f] [|[R'|f'] p]] R //= size_p; rewrite ?andbF //.
  by move=> /eqP[->] _; exists [::].
move=> E /and3P[_ _ /(IH _ _ (ltnW size_p) E)[steps <-]].
by exists ((f, R') :: steps).
Qed.

Lemma theta_or_cut_off : has_theta F \/ cut_off F R0 e0.
Proof.
have adjacent_flip arc : adjacent arc -> adjacent (flip arc) by case: arc => [[?|?] [?|?]].
have [[P [/flow_trails[ps []]]]|[S [RS eS small]]] :=
  flow_or_cut (inl R0 : V) (inr e0) adjacent_flip 3.
  case: ps => [|p1 [|p2 [|p3 []]]] //= _ /and4P[E1 E2 E3 _]; rewrite cats0.
  set used := _ ++ _ => U inP oP; left.
  have adj : all adjacent used by apply/allP=> arc /inP/oP/andP[].
  move: (adj); rewrite !all_cat => /and3P[].
  move=> /(walk_of_arcs E1)[s1 W1] /(walk_of_arcs E2)[s2 W2] /(walk_of_arcs E3)[s3 W3].
  exists R0, e0, s1, s2, s3; rewrite /= W1 W2 W3 -!map_cat -/used all_map.
  apply/andP; split; last by apply: sub_all adj => -[[?|?] [?|?]].
  rewrite map_inj_in_uniq // => b c /inP bP /inP cP.
  case/andP: (oP b bP) (oP c cP) => + + /andP[+ _]; move: cP {bP}.
  by case: b c => [[R|e] [R1|e1]] [[R'|e'] [R2|e2]] //= cP _ + _ [E E']; rewrite E E' // cP.
right; exists (fun R => inl R \in S), (fun e => inr e \in S); split=> //.
rewrite cut_card -ltnS; apply: leq_ltn_trans small; apply: leq_trans (leq_imset_card edge _).
apply/subset_leq_card/subsetP=> -[R e]; rewrite inE /crosses /= => /andP[Re].
case inS: (inl R \in S) => /= eS'; apply/imsetP.
  by exists (inl R, inr e); rewrite // inE /= Re inS.
by exists (inr e, inl R); rewrite // inE /= Re inS eS'.
Qed.

End OnePair.

Theorem theta_or_theta_free F : has_theta F \/ theta_free F.
Proof.
suff [|free] : has_theta F \/ forall q, q \in enum predT -> cut_off F q.1 q.2; first by left.
  by right=> R e _; apply: (free (R, e)); rewrite mem_enum.
elim: (enum _) => [|q l [|IH]]; [by right | by left |].
have [|off] := theta_or_cut_off F q.1 q.2; [by left | right].
by move=> q' /predU1P[->|/IH].
Qed.

Theorem menger F : ~ has_theta F <-> theta_free F.
Proof. by split; [case: (theta_or_theta_free F) | apply: theta_free_no_theta]. Qed.

End Menger.
