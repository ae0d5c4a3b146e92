(* Lemma 4: series and parallel elements. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import Restriction ParallelClass.
Set Implicit Arguments.
Unset Strict Implicit.

Section Fundamental.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (R Q : {set T}) (F : {set {set T}}) (e : T) (f : {set T} -> {set T}).

Definition owns f F R e := e \in f R /\ forall Q, Q \in F -> e \in f Q -> Q = R.

(* Members of the cycle space with exposed elements are circuits by themselves. *)
Lemma fundamental_image f F : system M (f @: F) ->
  (forall R, R \in F -> f R \in M /\ exists e, owns f F R e) -> has_fundamental_system M.
Proof.
move=> sysF rows; exists (f @: F) => //; have FM : f @: F \subset M.
  by apply/subsetP=> _ /imsetP[R /rows[? _] ->].
have exp R : R \in f @: F -> exists2 e, e \in R & exposed (f @: F) e.
  move=> RF; have /imsetP[Q /rows[_ [e [eQ only]]] E] := RF; exists e; rewrite ?E //.
  by apply/uniqueP; exists R; rewrite RF E; split=> // _ /imsetP[P PF ->] /(only P PF)->.
move=> R RF; split; last exact: exp.
have [e eR _] := exp R RF; apply/circuitP; rewrite (subsetP FM) // (nonempty eR);
  split=> // D DM D0 DR.
have tF := terms_sub (f @: F) D; have : terms (f @: F) D \subset [set R].
  apply/subsetP=> Q Qt; have QF := subsetP tF Q Qt; have [x xQ xF] := exp Q QF.
  apply/set1P/(unique_row xF QF RF xQ)/(subsetP DR)/(subsetP (unique_terms bM sysF FM DM)).
  exact: unique_sub tF xF (in_cover Qt xQ).
rewrite subset1 => /orP[] /eqP E; rewrite -(sum_terms bM sysF FM DM) E ?sum_of1 // in D0 *.
by rewrite sum_of0 eqxx in D0.
Qed.

Lemma fundamental_rows : has_fundamental_system M ->
  exists2 F, system M F & forall R, R \in F -> R \in M /\ exists e, owns id F R e.
Proof.
case=> F sysF rows; exists F => // R RF; have [/circuit_in RM [e eR exp]] := rows R RF.
by split=> //; exists e; split=> // Q QF eQ; apply: unique_row exp QF RF eQ eR.
Qed.

End Fundamental.

Section Series.
Variables (T : finType) (M : {set {set T}}) (p q : T).
Hypotheses (bM : binary M) (pq : p != q) (series : forall C, C \in M -> (p \in C) = (q \in C)).
Implicit Types (C R Q : {set T}) (F s : {set {set T}}).
Let N := contract M [set p].
Let bN : binary N := binary_contract bM _.
Let lift R := [set x | (if x == p then q else x) \in R].

Let noloop : independent M [set p].
Proof. by apply/independent1/negP=> /series; rewrite !inE eqxx eq_sym (negPf pq). Qed.

Let liftK C : C \in M -> lift (C :\ p) = C.
Proof.
move=> CM; apply/setP=> x; rewrite !inE; case: (x =P p) => [->|/eqP-> //].
by rewrite eq_sym pq series.
Qed.

Let liftS C R : C \subset R -> lift C \subset lift R.
Proof. by move=> /subsetP CR; apply/subsetP=> x; rewrite !inE => /CR. Qed.

Lemma series_lift F : system N F -> system M (lift @: F).
Proof.
case=> size cyc dep; apply: image_system => [|R /cyc/(cycleP bN) through|s sF s0].
- by rewrite size corank_contract.
- apply/(cycleP bM) => x; rewrite inE => /through[_ [/imsetP[C CM ->] xC /liftS]].
  by rewrite liftK // => CR; exists C; split=> //; rewrite -(liftK CM) inE.
have /dependentP[_ [/imsetP[C CM ->] /set0Pn[x /setDP[xC _]] /liftS]] := dep s sF s0.
rewrite liftK // => /subset_trans Cs; apply/(dependentI CM (nonempty xC))/Cs/subsetP=> y.
by rewrite in_set => ys; rewrite (@eq_once _ _ _ (if y == p then q else y)) // => R _; rewrite inE.
Qed.

Lemma series_system : has_system M <-> has_system N.
Proof. by split=> -[F sysF]; eexists; [apply: P1_contraction sysF _ | apply: series_lift sysF]. Qed.

Lemma series_fundamental : has_fundamental_system M <-> has_fundamental_system N.
Proof.
split=> /fundamental_rows[F sysF rows].
  apply: (fundamental_image bN (P1_contraction bM sysF noloop)) => R /rows[RM [e [eR only]]].
  split; first by apply/imsetP; exists R.
  have same Q : Q \in M -> ((if e == p then q else e) \in Q :\ p) = (e \in Q).
    by move=> QM; rewrite -{2}(liftK QM) [RHS]inE.
  by exists (if e == p then q else e); split=> [|Q QF]; rewrite same //;
    [apply: only | case: (rows Q QF)].
apply: (fundamental_image bM (series_lift sysF)) => R /rows[/imsetP[C CM E] [e [eR only]]].
split; first by rewrite E liftK.
have /negPf ep : e != p by move: eR; rewrite E => /setD1P[].
by exists e; split=> [|Q QF]; rewrite inE ep //; apply: only.
Qed.

End Series.

Section Parallel.
Variables (T : finType) (M : {set {set T}}) (p q : T).
Hypotheses (bM : binary M) (pq : p != q) (cpq : circuit M [set p; q]).
Implicit Types (C R Q X Y : {set T}) (F s : {set {set T}}).
Let N := delete M [set p].
Let bN : binary N := binary_delete bM _.
Let pqM := circuit_in cpq.
Let qp : (q == p) = false. Proof. by rewrite eq_sym (negPf pq). Qed.
Let size : corank M = (corank N).+1 := corank_delete bM (in_cover pqM (set21 p q)).

(* Rename p to q, in a set that does not hold both. *)
Definition rename R := if p \in R then sum [set p; q] R else R.

Lemma rename_in C : C \in M -> rename C \in N.
Proof.
move=> CM; rewrite in_delete1 /rename; case: ifP => pC; last by rewrite CM pC.
by rewrite sum_in // in_sum set21 pC.
Qed.

Lemma rename_other R x : x \notin [set p; q] -> (x \in rename R) = (x \in R).
Proof. by rewrite /rename; case: ifP => // _ /negPf xpq; rewrite in_sum xpq. Qed.

Lemma rename_q R : (q \in rename R) = (p \in R) (+) (q \in R).
Proof. by rewrite /rename; case: ifP => // _; rewrite in_sum set22. Qed.

Lemma rename_dependent X Y : dependent M X -> ~~ ([set p; q] \subset X) ->
  X :\: [set p; q] \subset Y -> ((p \in X) || (q \in X) -> q \in Y) -> dependent N Y.
Proof.
move=> /dependentP[C [CM C0 CX]] one /subsetP XY qY; have CN := rename_in CM;
  apply: (dependentI CN).
  by rewrite /rename; case: ifP => // _; apply: contraNneq one => /sum_eq0->.
apply/subsetP=> x; have [/set2P[]->|xpq] := boolP (x \in [set p; q]).
- by move: CN; rewrite in_delete1 => /andP[_ /negPf->].
- by rewrite rename_q => qC; apply: qY; move: qC (subset_at p CX) (subset_at q CX); by_cases.
by rewrite rename_other // => /(subsetP CX) xX; apply/XY/setDP.
Qed.

Lemma once_rename s : unique_union s :\: [set p; q] \subset once rename s.
Proof. by apply/subsetP=> x /setDP[xs xpq]; rewrite (@eq_once _ _ _ x) // => R _;
  apply: rename_other. Qed.

Lemma rename_one s : dependent M (unique_union s) -> ~~ ((p \in cover s) && (q \in cover s)) ->
  dependent N (once rename s).
Proof.
move=> dep one; apply: (rename_dependent dep _ (once_rename s)).
  by apply: contra one; rewrite subUset !sub1set => /andP[/unique_cover-> /unique_cover].
have off x R : x \notin cover s -> R \in s -> (x \in R) = false.
  by move=> xs Rs; apply: contraNF xs; apply: in_cover.
case/orP=> xs; move: one; rewrite (unique_cover xs) ?andbT /= => one.
  by rewrite (@eq_once _ _ _ p) // => R Rs; rewrite rename_q (off q) ?addbF.
by rewrite (@eq_once _ _ _ q) // => R Rs; rewrite rename_q (off p).
Qed.

Lemma cycle_avoiding R : is_cycle M R -> p \notin R -> is_cycle N R.
Proof. by move=> cyc pR; rewrite /N deleteE cycle_restrict // subsetC sub1set inE. Qed.

(* Drop a row through p, and rename p in the others. *)
Lemma parallel_drop F : system M F -> (forall R, R \in F -> p \in R -> circuit M R) ->
  exists2 R : {set T}, p \in R & system N (rename @: (F :\ R)).
Proof.
move=> sysF circ; have [sizeF cyc dep] := sysF.
have noloop : [set p] \notin M.
  apply: contra (circuit_less cpq (set22 p q)) => pM; apply: (dependentI pM (nonempty (set11 p))).
  by rewrite sub1set !inE pq eqxx.
have [t tF tpq] := P2_circuit bM sysF cpq.
have /unique_cover/coverP[R Rt pR] : p \in unique_union t by rewrite tpq set21.
exists R => //; apply: image_system => [|Q /setD1P[_ QF]|s].
- by move: sizeF; rewrite (cardsD1 R) (subsetP tF) // size => -[].
- have [pQ|pQ] := boolP (p \in Q); first exact/(member_cycle bN)/rename_in/circuit_in/circ.
  by rewrite /rename (negPf pQ) cycle_avoiding ?cyc.
rewrite subsetD1 => /andP[sF Rs] s0.
have [/andP[ps qs]|] := boolP ((p \in cover s) && (q \in cover s)); last exact/rename_one/dep.
apply: (dependentS (once_rename s)); rewrite dependent_delete.
by apply: dependentS (both_covered bM sysF pq pqM noloop tF tpq Rt pR sF Rs ps qs); sub_set.
Qed.

Lemma parallel_keep F : system M F -> exists2 G, system N G & forall R, R \in F -> p \notin R ->
  R \in G.
Proof.
move=> sysF; have [sizeF cyc _] := sysF; pose trim R := if p \in R then head F R else R.
have sys : system M (trim @: F).
  apply: image_system => // [R RF|s]; last first.
    by apply: (trimmed_dependent sysF) => R; rewrite /trim; case: ifP; auto.
  by rewrite /trim; case: ifP => _; [apply/(member_cycle bM)/circuit_in/head_circuit | apply: cyc].
have [|Q pQ sysG] := parallel_drop sys.
  by move=> _ /imsetP[R RF ->]; rewrite /trim; case: ifP => [_ _|-> //]; apply: head_circuit.
exists (rename @: (trim @: F :\ Q)) => // R RF pR; apply/imsetP; exists R;
  last by rewrite /rename (negPf pR).
apply/setD1P; split; first by apply: contraNneq pR => ->.
by apply/imsetP; exists R; rewrite // /trim (negPf pR).
Qed.

Lemma row_avoids F R : system N F -> R \in F -> p \notin R.
Proof.
move=> sysF RF; apply/negP=> /(row_cover bN sysF RF)/coverP[C].
by rewrite in_delete1 => /andP[_ /negP].
Qed.

Lemma deletion_sub : N \subset M. Proof. by rewrite /N deleteE restrict_sub. Qed.

Lemma extend_system F R : system N F -> R \in M -> p \in R ->
  (forall s, s \subset F -> dependent M (unique_union (R |: s))) -> system M (R |: F).
Proof.
move=> sysF RM pR new; have [sizeF cyc dep] := sysF; split=> [|Q /setU1P[->|]|s sF s0].
- by rewrite cardsU1 (contraL (row_avoids sysF) pR) sizeF size.
- exact: member_cycle.
- move=> /cyc/(cycleP bN) through; apply/(cycleP bM) => x /through[C [/(subsetP deletion_sub)]].
  by exists C.
have sRF : s :\ R \subset F by rewrite subDset.
have [Rs|Rs] := boolP (R \in s); first by rewrite -(setD1K Rs) new.
apply/(dependent_sub deletion_sub)/dep => //; apply: subset_trans sRF.
by rewrite subsetD1 subxx.
Qed.

Lemma unique_new R s x : x \in R -> x \notin cover s -> x \in unique_union (R |: s).
Proof.
move=> xR xs; apply/uniqueP; exists R; rewrite setU11; split=> // Q /setU1P[//|Qs xQ].
by rewrite (in_cover Qs xQ) in xs.
Qed.

Lemma unique_old R s x : x \notin R -> x \in unique_union s -> x \in unique_union (R |: s).
Proof.
move=> xR /uniqueP[Q [Qs xQ only]]; apply/uniqueP; exists Q; rewrite setU1r //.
by split=> // P /setU1P[->|/only //]; rewrite (negPf xR).
Qed.

Lemma uncovered F s : system N F -> s \subset F -> p \notin cover s.
Proof. by move=> sysF /subsetP sF; apply/coverP=> -[R /sF/(row_avoids sysF)/negP]. Qed.

(* p can stand in for q in a dependent set. *)
Lemma stand_in X Y : dependent N X -> X :\ q \subset Y -> p \in Y -> dependent M Y.
Proof.
case/dependentP=> C []; rewrite in_delete1 => /andP[CM pC] C0 /subsetP CX /subsetP XY pY.
have CY x : x \in C -> x != q -> x \in Y by move=> /CX xX xq; apply/XY/setD1P.
have [qC|qC] := boolP (q \in C); last first.
  by apply/(dependentI CM C0)/subsetP=> x xC; apply: CY => //; apply: contraNneq qC => <-.
apply: (dependentI (sum_in bM pqM CM)); first by apply: (@nonempty _ p);
  rewrite in_sum set21 (negPf pC).
apply/subsetP=> x; rewrite in_sum !inE; case: (x =P p) => [-> //|_].
by case: (x =P q) => [->|/eqP xq /CY]; [rewrite qC | apply].
Qed.

Lemma add_pair F : system N F -> system M ([set p; q] |: F).
Proof.
move=> sysF; apply: extend_system; rewrite ?set21 // => s sF; have ps := uncovered sysF sF.
have pU := unique_new (set21 p q) ps; have [/coverP[R Rs _]|qs] := boolP (q \in cover s);
  last first.
  apply: (dependentS _ (circuit_dependent cpq)).
  by rewrite subUset !sub1set pU unique_new ?set22.
apply: (stand_in (system_dependent sysF sF Rs) _ pU); apply/subsetP=> x /setD1P[xq xs].
apply: unique_old => //; rewrite !inE (negPf xq) orbF.
by apply: contraNneq ps => <-; apply: unique_cover.
Qed.

Lemma add_copy F R : system N F -> R \in F -> R \in M -> owns id F R q ->
  system M (sum [set p; q] R |: F).
Proof.
move=> sysF RF RM [qR only]; have pR := row_avoids sysF RF; set R' := sum _ R.
have pR' : p \in R' by rewrite in_sum set21 (negPf pR).
apply: extend_system; rewrite ?sum_in // => s sF; have ps := uncovered sysF sF.
have pU := unique_new pR' ps; have [Rs|Rs] := boolP (R \in s).
  apply: (dependentS _ (circuit_dependent cpq)); rewrite subUset !sub1set pU unique_old //.
    by rewrite in_sum set22 qR.
  by apply/uniqueP; exists R; split=> // Q /(subsetP sF)/only.
have RsF : R |: s \subset F by rewrite subUset sub1set RF.
apply: (stand_in (system_dependent sysF RsF (setU11 R s)) _ pU); apply/subsetP=> x /setD1P[xq xs].
have [-> //|xp] := eqVneq x p;
  have same : (x \in R') = (x \in R) by rewrite in_sum !inE (negPf xp) (negPf xq).
have [xR|xR] := boolP (x \in R).
  apply: unique_new; rewrite ?same //; apply: contra Rs => /coverP[Q Qs xQ].
  by rewrite (unique_row xs (setU11 R s) (setU1r R Qs) xR xQ).
by apply: unique_old; rewrite ?same //; case: (unique_unionU xs);
  rewrite // unique_union1 (negPf xR).
Qed.

Lemma parallel_system : has_system M <-> has_system N.
Proof. by split=> -[F]; [case/parallel_keep=> G; exists G | move/add_pair;
  exists ([set p; q] |: F)]. Qed.

Lemma fundamental_add : has_fundamental_system N -> has_fundamental_system M.
Proof.
case/fundamental_rows=> F sysF rows;
  have inM R : R \in F -> R \in M by case/rows=> /(subsetP deletion_sub).
have finish R' : system M (R' |: F) -> R' \in M -> p \in R' ->
    (forall R e, R \in F -> e != p -> owns id F R e -> e \in R' -> exists2 x,
      owns id F R x & x \notin R') ->
    has_fundamental_system M.
  move=> sys R'M pR' keep; apply: (@fundamental_image _ _ bM id (R' |: F));
    first by rewrite imset_id.
  move=> R /setU1P[->|RF]; split; rewrite ?(inM R) //.
    by exists p; split=> // Q /setU1P[//|/(row_avoids sysF)/negPf->].
  have [x [xR only] xR'] : exists2 x, owns id F R x & x \notin R'.
    have [_ [e own]] := rows R RF; have [eR'|] := boolP (e \in R'); last by exists e.
    by apply: (keep R e) => //; apply: contraNneq (row_avoids sysF RF) => <-; case: own.
  by exists x; split=> // Q /setU1P[->|/only //]; rewrite (negPf xR').
have [/uniqueP[R [RF qR only]]|hidden] := boolP (q \in unique_union F).
  apply: (finish _ (add_copy sysF RF (inM R RF) (conj qR only))).
  - by rewrite sum_in // inM.
  - by rewrite in_sum set21 (negPf (row_avoids sysF RF)).
  move=> Q e QF ep [eQ onlyQ] eR'; have qR' : q \notin sum [set p; q] R by rewrite in_sum set22 qR.
  have eq : e != q by apply: contraNneq qR' => E; rewrite -{1}E.
  by move: eR'; rewrite in_sum !inE (negPf ep) (negPf eq) => /(onlyQ R RF) <-; exists q.
apply: (finish _ (add_pair sysF) pqM (set21 p q)) => R e RF /eqP ep [eR only] /set2P[//|E].
by case/uniqueP: hidden; exists R; rewrite -E.
Qed.

(* A row of t({p, q}) has p or q as its exposed element, and can be dropped. *)
Lemma fundamental_drop : has_fundamental_system M -> has_fundamental_system N.
Proof.
case/fundamental_rows=> F sysF rows; have [sizeF _ dep] := sysF;
  have [t tF tpq] := P2_circuit bM sysF cpq.
have /unique_cover/coverP[R Rt _] : p \in unique_union t by rewrite tpq set21.
have RF := subsetP tF R Rt; have [_ [e [eR only]]] := rows R RF.
have epq : e \in [set p; q] by rewrite -tpq; apply/uniqueP; exists R;
  split=> // Q /(subsetP tF)/only.
have gone Q : Q \in F :\ R -> (e \in Q) = false.
  by case/setD1P=> QR QF; apply: contraNF QR => /(only Q QF)->.
apply: (@fundamental_image _ _ bN rename (F :\ R)) => [|Q QFR].
  apply: image_system => [|Q /setD1P[_ /rows[QM _]]|s sF s0].
  - by move: sizeF; rewrite (cardsD1 R) RF size => -[].
  - exact/(member_cycle bN)/rename_in.
  apply: rename_one; first exact: dep (subset_trans sF (subD1set F R)) s0.
  have : e \notin cover s by apply/coverP=> -[Q /(subsetP sF)/gone->].
  by case/set2P: epq => -> /negPf->; rewrite ?andbF.
have /setD1P[_ /rows[QM [x [xQ onlyQ]]]] := QFR; split; first exact: rename_in.
have [y same] : exists y, forall P, P \in F :\ R -> (y \in rename P) = (x \in P).
  have [xpq|xpq] := boolP (x \in [set p; q]); last by exists x => P _; apply: rename_other.
  exists q => P /gone; move: (gone Q QFR) xQ; rewrite rename_q.
  by case/set2P: epq => ->; case/set2P: xpq => ->; by_cases.
by exists y; split=> [|P PF]; rewrite same //; apply: onlyQ; case/setD1P: PF.
Qed.

End Parallel.
