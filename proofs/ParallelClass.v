(* The heart of Lemma 4. Let t be a family whose unique union is the parallel pair {p, q}, and R its
   row through p. A family that covers both p and q without R has a circuit in the rest of its
   unique union. For otherwise we can contract to one parallel class, where the rows are a tree. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads Restriction.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pairs.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (B C : {set T}) (b p x y : T).

Lemma sum_pair x y : x != y -> sum [set x] [set y] = [set x; y].
Proof. by move=> xy; rewrite sum1 // inE. Qed.

Lemma pair_circuit x y : [set x] \notin M -> [set x; y] \in M -> circuit M [set x; y].
Proof.
move=> noloop xyM; have [D [cD xD Dxy]] := circuit_through bM xyM (set21 x y).
suff /eqP <- : D == [set x; y] by [].
rewrite eqEsubset Dxy subUset !sub1set xD; apply: contraNT noloop => /= yD.
suff /eqP <- : D == [set x] by apply: circuit_in.
rewrite eqEsubset sub1set xD andbT; apply/subsetP=> z zD.
by case/set2P: (subsetP Dxy z zD) => E; [apply/set1P | rewrite -E zD in yD].
Qed.

Lemma component_noloop p x : [set p] \notin M -> x \in component M p -> [set x] \notin M.
Proof.
move=> noloop /componentP[C [/circuitP[_ _ least] pC xC]]; apply: contra noloop => xM.
by move: pC; rewrite -(least _ xM (nonempty (set11 x))) ?sub1set // => /set1P->.
Qed.

Lemma connected_component p : connected (restrict M (component M p)).
Proof.
move=> x y /coverP[A /restrictP[_ /subsetP AX] /AX xX] /coverP[B /restrictP[_ /subsetP BX] /BX].
rewrite -{1}(component_eq bM xX) => /componentP[C [cC xC yC]]; exists C.
by rewrite circuit_restrict cC xC yC (component_closed bM cC xC xX).
Qed.

(* Contract all of a basis but one element b, so that p does not become a loop. *)
Lemma one_class B p : basis M setT B -> [set p] \notin M -> exists b,
  let N := contract M (B :\ b) in
  [/\ p \notin B :\ b, [set p] \notin N, sum [set b] [set p] \in N
    & forall x, x \notin B :\ b -> [set x] \notin N -> sum [set x] [set p] \in N].
Proof.
move=> [_ iB fund] noloop; have inN b C : C \in M -> C :\: (B :\ b) \in contract M (B :\ b).
  by move=> CM; apply/imsetP; exists C.
have image b C x : b \in B -> C :\: B = [set x] ->
    C :\: (B :\ b) = if b \in C then sum [set x] [set b] else [set x].
  move=> bB <-; apply/setP=> y; case bC: (b \in C); rewrite ?in_sum !inE.
    by case: eqP => [->|_]; rewrite ?bB ?bC ?addbF.
  by case: eqP => [->|_]; rewrite ?bB ?bC.
have [b [bB pI pb]] : exists b,
  [/\ b \in B, p \notin B :\ b & sum [set p] [set b] \in contract M (B :\ b)].
  have [pB|pB] := boolP (p \in B).
    by exists p; rewrite setD11 sum_self (zero_in (binary_contract bM _)).
  have [|C CM CB] := fund p; first by rewrite !inE pB.
  have [CB0|[b /setIP[bC bB]]] := set_0Vmem (C :&: B);
    first by rewrite -(setID C B) CB0 set0U CB (negPf noloop) in CM.
  by exists b; have := inN b C CM; rewrite (image b C p) // bC !inE (negPf pB) andbF.
exists b => N; have bN : binary N := binary_contract bM _; split; rewrite 1?sumC //.
  apply/negP=> /(sum_in bN)/(_ pb); rewrite sumK => /imsetP[C CM E].
  have /(independent_eq0 iB CM) C0 : C \subset B.
    by apply/subsetP=> y; move: (eq_at y E); rewrite !inE; case: (y =P b) => [-> //|_]; by_cases.
  by move: (set11 b); rewrite E C0 set0D inE.
move=> x xI xN; suff /(sum_in bN)/(_ pb) : sum [set x] [set b] \in N.
  by congr (_ \in N); same_set.
have [->|xb] := eqVneq x b; first by rewrite sum_self zero_in.
have [|C CM CB] := fund x; first by move: xI; rewrite !inE xb andbT.
by have := inN b C CM; rewrite (image b C x) //; case: ifP => // _ loop; case/negP: xN.
Qed.

End Pairs.

Section Tree.
Variables (T : finType) (N G : {set {set T}}) (p : T) (R : {set T}).
Implicit Types (Q : {set T}) (s t v : {set {set T}}) (b q x y : T).
Let X := component N p.
Let cut Q := Q :&: X.
Hypotheses (bN : binary N) (noloop : [set p] \notin N).
Hypothesis parallel : forall x, x \in X -> sum [set x] [set p] \in N.
Hypotheses (inj : {in G &, injective cut}) (sysG : system (restrict N X) (cut @: G)) (RG : R \in G).

Definition own v := forall Q x, Q \in v -> x \in Q -> x \in X -> Q \in G.

(* The rows are pairs, and form a tree on the class X. Its edge R has two sides. *)
Definition side x := cut R \in terms (cut @: G) (sum [set x] [set p]).

Lemma sides Q x y : Q \in G -> x \in cut Q -> y \in cut Q -> x != y -> side x (+) side y = (R == Q).
Proof.
move=> QG xQ yQ xy; have bX := binary_restrict bN X; have /setIP[_ xX] := xQ;
  have /setIP[_ yX] := yQ.
have circ := P3_circuits bX sysG (@connected_component _ _ bN p).
have GN : cut @: G \subset restrict N X by apply/subsetP=> C /circ/circuit_in.
have pX : p \in X by apply/(component_self bN)/(@component_cover _ _ x)/component_sym.
have pair z : z \in X -> sum [set z] [set p] \in restrict N X.
  by move=> zX; rewrite inE parallel // sum_sub ?sub1set.
have E : sum (sum [set x] [set p]) (sum [set y] [set p]) = [set x; y] by rewrite -sum_pair //;
  same_set.
rewrite -in_sum -(terms_sum bX sysG) ?pair // E (circuit_min (X :=
  [set x; y]) (circ _ (imset_f cut QG))).
- by rewrite (terms_row bX sysG) ?imset_f // inE (inj_in_eq inj).
- by apply: (dependentI _ (nonempty (set21 x y)) (subxx _)); rewrite -E sum_in ?pair.
by rewrite subUset !sub1set xQ.
Qed.

Definition leaves v y := [set x in unique_union v :&: X | side x == side y].

Lemma two_leaves v y : own v -> R \notin v -> y \in X -> y \in cover v -> 1 < #|leaves v y|.
Proof.
move=> ownv Rv yX /coverP[Q0 Q0v yQ0];
  pose w := [set Q in v | [exists x in cut Q, side x == side y]].
have wG : w \subset G by apply/subsetP=> Q /setIdP[Qv /exists_inP[x /setIP[xQ xX] _]];
  apply: ownv xX.
have Q0w : Q0 \in w by rewrite inE Q0v; apply/exists_inP; exists y => //; apply/setIP.
have := system_dependent sysG (imsetS cut wG) (imset_f cut Q0w).
rewrite once_image; last by apply: sub_in2 inj; apply/subsetP.
case/dependentP=> C [/restrictP[CN CX] C0 Cw]; apply: (@leq_trans #|C|).
  rewrite ltn_neqAle card_gt0 C0 andbT eq_sym; apply/negP=> /cards1P[x E].
  by move: CX CN; rewrite E sub1set => /(component_noloop noloop)/negP.
apply: subset_leq_card; apply: subset_trans Cw _; apply/subsetP=> x /onceP[Q [Qw xQ only]].
have /setIdP[Qv /exists_inP[z zQ /eqP zy]] := Qw; have /setIP[xinQ xX] := xQ.
have xy : side x == side y.
  rewrite -zy; have [-> //|xz] := eqVneq x z.
  by rewrite -negb_add (sides (subsetP wG Q Qw)) //; apply: contraNneq Rv => ->.
apply/setIdP; split=> //; apply/setIP; split=> //; apply/uniqueP; exists Q; split=> // P Pv xP.
have xcut : x \in cut P by apply/setIP.
by apply: only; rewrite // inE Pv; apply/exists_inP; exists x.
Qed.

Lemma ends_apart t q : own t -> unique_union t = [set p; q] -> R \in t -> p \in R ->
  p \in X -> q \in X -> p != q -> side p != side q.
Proof.
move=> ownt tpq Rt pR pX qX pq.
have apart x : x \in R -> x \in X -> p != x -> side p != side x.
  by move=> xR xX px; rewrite negb_eqb (sides RG) //; apply/setIP.
have [qR|qR] := boolP (q \in R); first exact: apart.
have /unique_cover/coverP[Q Qt qQ] : q \in unique_union t by rewrite tpq set22.
have : 1 < #|leaves (t :\ R) q|.
  apply: two_leaves; rewrite ?setD11 //; first by move=> P x /setD1P[_]; apply: ownt.
  by apply: in_cover (qQ); rewrite !inE Qt andbT; apply: contraNneq qR => <-.
rewrite (cardsD1 q) -ltn_subLR ?leq_b1 // => /(leq_ltn_trans (leq0n _))/card_gt0P[x].
case/setD1P=> xq /setIdP[/setIP[xt xX] /eqP <-].
have px : p != x.
  apply: contraTneq xt => <-; apply/negP=> /unique_cover/coverP[P /setD1P[/eqP PR Pt] pP].
  by apply/PR/(unique_row _ Pt Rt pP pR); rewrite tpq set21.
apply: apart => //; apply: contraT => xR;
  suff : x \in [set p; q] by rewrite !inE eq_sym (negPf px) (negPf xq).
have /uniqueP[P [/setD1P[_ Pt] xP only]] := xt; rewrite -tpq; apply/uniqueP; exists P.
by split=> // P' P't xP'; apply: only; rewrite // !inE P't andbT; apply: contraNneq xR => <-.
Qed.

Lemma four_leaves s q : own s -> R \notin s -> p \in X -> q \in X -> p \in cover s ->
  q \in cover s ->
  side p != side q -> 3 < #|unique_union s :&: X|.
Proof.
move=> owns Rs pX qX ps qs apart.
apply: leq_trans (leq_add (two_leaves owns Rs pX ps) (two_leaves owns Rs qX qs)) _.
rewrite -cardsUI; have -> : leaves s p :&: leaves s q = set0.
  by apply: contraNeq apart => /set0Pn[x /setIP[/setIdP[_ /eqP <-] /setIdP[]]].
by rewrite cards0 addn0; apply/subset_leq_card/subsetP=> x /setUP[] /setIdP[].
Qed.

End Tree.

Lemma both_covered (T : finType) (M F s t : {set {set T}}) (R : {set T}) (p q : T) :
  binary M -> system M F -> p != q -> [set p; q] \in M -> [set p] \notin M ->
  t \subset F -> unique_union t = [set p; q] -> R \in t -> p \in R ->
  s \subset F -> R \notin s -> p \in cover s -> q \in cover s ->
  dependent M (unique_union s :\: [set p; q]).
Proof.
move=> bM sysF pq pqM noloop tF tpq Rt pR sF Rs ps qs.
apply: contraT => /(basis_extend (subsetT _))[B bB sB]; have [b /=] := one_class bM bB noloop.
set I := B :\ b; set N := contract M I => -[pI pN bp class];
  have bN : binary N := binary_contract bM I.
have iI : independent M I by case: bB => _ + _; apply/contra/dependentS/subD1set.
have [G []] := contraction_rows p bM sysF iI; rewrite -/N;
  set X := component N p => _ inj sysG ownG.
have offI x : x \in X -> x \notin I by move=> /component_cover/coverP[_ /imsetP[C _ ->] /setDP[]].
have pqN : [set p; q] \in N.
  have : [set p; q] :\: I \in N by apply/imsetP; exists [set p; q].
  have /setDidPl pD : [disjoint [set p] & I] by rewrite disjoints1.
  rewrite setDUl pD; have : [set q] :\: I \subset [set q] by apply: subsetDl.
  by rewrite subset1 => /orP[] /eqP-> //; rewrite setU0 (negPf pN).
have /subsetP pqX := circuit_component (pair_circuit bN pN pqN) (set21 p q).
have [pX qX] := (pqX p (set21 p q), pqX q (set22 p q)).
have bX : b \in X.
  have [<- //|pb] := eqVneq p b; rewrite sumC sum_pair // in bp.
  by apply/componentP; exists [set p; b]; rewrite set21 set22 pair_circuit.
have parallel x : x \in X -> sum [set x] [set p] \in N.
  by move=> xX; apply: class (offI x xX) (component_noloop pN xX).
have three x : x \in unique_union s -> x \notin I -> x \in b |: [set p; q].
  by move: (subset_at x sB); rewrite in_setD => + xs; rewrite xs; by_cases.
have ownt : own N G p t.
  by move=> Q x; apply: ownG; rewrite // tpq; apply/subsetU/orP; left; apply/subsetP.
have owns : own N G p s.
  move=> Q x; apply: ownG => //; apply/subsetP=> y /three; rewrite (in_setU y X).
  by case: (y \in I) => [|/(_ isT)/setU1P[->|/pqX->]]; rewrite ?orbT ?bX.
have RG := ownt R p Rt pR pX.
have := ends_apart bN pN parallel inj sysG RG ownt tpq Rt pR pX qX pq.
move/(four_leaves bN pN parallel inj sysG RG owns Rs pX qX ps qs); rewrite ltnNge => /negP[].
apply: (@leq_trans #|b |: [set p; q]|); last by rewrite cardsU1 cards2 pq; case: (_ \notin _).
by apply/subset_leq_card/subsetP=> x /setIP[xs /offI]; apply: three.
Qed.
