(* The rest of P3: the system of a component, and of a component of a contraction. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
Set Implicit Arguments.
Unset Strict Implicit.

Section Restriction.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (C R Q X Z : {set T}) (F s u : {set {set T}}) (e : T).

Lemma circuit_system : has_system M -> exists2 F, system M F & forall R, R \in F -> circuit M R.
Proof.
case=> F sysF; exists (head F @: F); first exact: heads_system.
by move=> _ /imsetP[R RF ->]; apply: head_circuit.
Qed.

Lemma inside_dependent F X : system M F ->
  unique_unions_dependent (restrict M X) [set R in F | R \subset X].
Proof.
case=> _ _ dep s /subsetP sF s0; rewrite dependent_restrict (setIidPl _).
  by apply: dep s0; apply/subsetP=> R /sF/setIdP[].
by apply/subsetP=> e /unique_cover/coverP[R /sF/setIdP[_ /subsetP]]; apply.
Qed.

Lemma restriction_system F X : system M F -> (forall R, R \in F -> circuit M R) ->
  (forall C, circuit M C -> C \subset X \/ [disjoint C & X]) ->
  system (restrict M X) [set R in F | R \subset X].
Proof.
move=> sysF circ apart; have bN := binary_restrict bM X; apply: hitting_system => //.
- exact/(at_most_corank bN)/inside_dependent.
- by move=> R /setIdP[/circ/circuit_in/(member_cycle bM) cyc]; apply: cycle_restrict.
move=> Z Z0 /(coindependentP bN) iso; have [|R RF one] := system_hitting bM sysF Z0.
  by apply/(coindependentP bM) => e /iso[C /restrictP[CM _]]; exists C.
exists R; rewrite // inE RF; have [//|RX] := apart R (circ R RF).
have /singleP[e /setIP[eR /iso[C /restrictP[_ /subsetP CX] CZ]] _] := one.
by have := set11 e; rewrite -CZ => /setIP[/CX]; rewrite (disjointFr RX eR).
Qed.

Lemma fundamental_restriction X : (forall C, circuit M C -> C \subset X \/ [disjoint C & X]) ->
  has_fundamental_system M -> has_fundamental_system (restrict M X).
Proof.
move=> apart [F sysF rows]; exists [set R in F | R \subset X].
  by apply: restriction_system => // R /rows[].
move=> R RX; have /setIdP[/rows[cR [e eR exp]] sub] := RX; rewrite circuit_restrict cR.
split=> //; exists e => //; apply: unique_sub exp (in_cover RX eR).
by apply/subsetP=> Q /setIdP[].
Qed.

Lemma component_apart e C : circuit M C -> C \subset component M e \/ [disjoint C & component M e].
Proof.
move=> cC; rewrite -setI_eq0; have [->|[f /setIP[fC fX]]] := set_0Vmem (C :&: component M e).
  by right.
by left; apply: component_closed fC fX.
Qed.

Lemma component_system F e (X := component M e) : system M F ->
  system (restrict M X) [set R :&: X | R in F & home M F R == X].
Proof.
move=> sysF; suff -> : [set R :&: X | R in F & home M F R == X] = [set R in head F @: F
  | R \subset X].
  apply: restriction_system (heads_system bM sysF) _ (@component_apart e).
  by move=> _ /imsetP[R RF ->]; apply: head_circuit.
apply/setP=> C; apply/imsetP/setIdP => [[R /setIdP[RF /eqP <-] ->]|[/imsetP[R RF ->] WX]].
  by rewrite subsetIr row_home // imset_f.
have [x xW] := head_element bM sysF RF; have E : home M F R = X.
  rewrite (homeE bM sysF RF (subsetP (head_home bM sysF RF) x xW)).
  exact/(component_eq bM)/(subsetP WX).
by exists R; [rewrite inE RF E /= | rewrite -E row_home].
Qed.

Lemma P3_order F : system M F -> exists (home : {set T} -> {set T}) (depth : {set T} -> nat),
  [/\ forall R, R \in F -> exists2 e, e \in R & home R = component M e,
      forall R e, R \in F -> e \in R :\: home R -> depth (home R) < depth (component M e)
    & forall e (X := component M e), system (restrict M X) [set R :&: X | R in F & home R == X]].
Proof.
move=> sysF; have [depth deeper] := home_order bM sysF (subxx F).
exists (home M F), depth; split=> [R RF|R e RF /setDP[eR eX]|e]; last exact: component_system.
  have [e eW] := head_element bM sysF RF; exists e; first by case/setDP: eW.
  exact/(homeE bM sysF RF)/(subsetP (head_home bM sysF RF)).
have eM := row_cover bM sysF RF eR; have [Q QF E] := component_is_home bM sysF eM.
rewrite -E; apply: (deeper Q R e) => //; first by rewrite E component_self.
by apply: contraNT eX => eb; apply/(subsetP (head_home bM sysF RF))/setDP.
Qed.

End Restriction.

(* After a contraction, the rows G that are assigned to the component X are a system of it. They
   are the only rows to meet X in a family whose unique union lies in X and the contracted set. *)
Lemma contraction_rows (T : finType) (M F : {set {set T}}) (I : {set T}) (e : T) :
  binary M -> system M F -> independent M I ->
  let X := component (contract M I) e in exists G : {set {set T}},
  [/\ G \subset F, {in G &, injective (fun R => R :&: X)},
      system (restrict (contract M I) X) [set R :&: X | R in G]
    & forall (u : {set {set T}}) Q x, u \subset F -> unique_union u \subset X :|: I ->
        Q \in u -> x \in Q -> x \in X -> Q \in G].
Proof.
move=> bM sysF iI X; set N := contract M I; pose less R : {set T} := R :\: I.
have bN : binary N := binary_contract bM I; have sysF' := P1_contraction bM sysF iI.
have inj : {in F &, injective less} := once_injective (fun s => contract_once bM sysF iI).
have XI x : x \in X -> x \notin I.
  by move=> /component_cover/coverP[_ /imsetP[C _ ->] /setDP[]].
have cut R : less R :&: X = R :&: X.
  by apply/setP=> x; rewrite !in_setI in_setD; case xX: (x \in X); rewrite ?andbF // XI.
have lessF R : R \in F -> less R \in less @: F by apply: imset_f.
exists [set R in F | home N (less @: F) (less R) == X]; split.
- by apply/subsetP=> R /setIdP[].
- move=> R Q /setIdP[RF /eqP RX] /setIdP[QF /eqP QX]; rewrite -(cut R) -(cut Q) -{1}RX -QX.
  rewrite !row_home ?lessF // => /(once_injective (heads_dependent sysF')) E.
  by apply: inj => //; apply: E; apply: lessF.
- have := component_system bN e sysF'; congr system; apply/setP=> C; apply/imsetP/imsetP.
    by case=> _ /setIdP[/imsetP[R RF ->] RX] ->; exists R; [apply/setIdP | apply: cut].
  by case=> R /setIdP[RF RX] ->; exists (less R);
    [apply/setIdP; split; first exact: lessF | rewrite cut].
move=> u Q x uF uX Qu xQ xX; rewrite inE (subsetP uF) //=; apply/eqP.
apply: (own_rows bN sysF' (imsetS less uF) _ (imset_f less Qu) _ xX); last by rewrite in_setD XI.
rewrite once_image; last by apply: sub_in2 inj; apply/subsetP.
apply/subsetP=> y yu; have /onceP[P [_ /setDP[_ yI] _]] := yu.
move: yu; rewrite (@eq_once _ _ _ y) => [/(subsetP uX)/setUP[] //|R _]; last by rewrite inE yI.
by rewrite (negPf yI).
Qed.
