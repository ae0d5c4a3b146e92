(* The facts B1 and B2, and the components of a binary matroid. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma inside_circuit (T : finType) (M : {set {set T}}) (C K : {set T}) :
  circuit M C -> K \in M -> K \subset C -> K = set0 \/ K = C.
Proof. by case/circuitP=> _ _ least KM; have [|K0 /least] := eqVneq K set0; auto. Qed.

Section Components.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (A C D K X : {set T}) (e f p : T) (test : {set T} -> bool).

(* C and D span the cycle space of their union, which so has corank at most 2. *)
Definition spanning_pair C D := forall K, K \in M -> K \subset C :|: D ->
  [\/ K = set0, K = C, K = D | K = sum C D].

Lemma B1 C K e p : circuit M C -> circuit M K -> e \in C -> e \in K -> p \in K -> p \notin C ->
  exists D, [/\ circuit M D, circuit M (sum C D), p \in D, D \subset C :|: K & spanning_pair C D].
Proof.
move=> cC cK eC eK pK pC; have CM := circuit_in cC.
have KN : K :\: C \in contract M C by apply/imsetP; exists K; rewrite ?(circuit_in cK).
have [|F [cF pF FK]] := @circuit_through _ _ (binary_contract bM C) _ p KN; first exact/setDP.
have FM : F \notin M.
  apply: contra (circuit_less cK eK) => FM; apply: (dependentI FM (nonempty pF)).
  by apply: subset_trans FK _; apply: setDS; rewrite sub1set.
have pair D : D \in M -> F = D :\: C -> spanning_pair C D.
  move=> DM FD L LM LCD; have LN : L :\: C \in contract M C by apply/imsetP; exists L.
  have LF : L :\: C \subset F by rewrite FD; apply/subsetP=> x; move: (subset_at x LCD); by_cases.
  have [/eqP|E] := inside_circuit cF LN LF.
    by rewrite setD_eq0 => /(inside_circuit cC LM)[]; [apply: Or41 | apply: Or42].
  have /(inside_circuit cC (sum_in bM DM LM))[/sum_eq0 <-|<-] : sum D L \subset C.
  - by rewrite -setD_eq0 sumD E FD sum_self.
  - exact: Or43.
  by apply: Or44; rewrite sumC sumK.
have circ D : D \in M -> F = D :\: C -> circuit M D.
  move=> DM FD; have CD : ~~ (C \subset D).
    apply: contra FM => CD; suff -> : F = sum C D by apply: sum_in.
    by rewrite FD; apply/setP=> x; move: (subset_at x CD); by_cases.
  apply/circuitP; split=> // [|L LM L0 LD]; first by move: pF; rewrite FD => /setDP[/nonempty].
  have [] // := pair D DM FD L LM (subset_trans LD (subsetUr C D)) => E.
  - by rewrite E eqxx in L0.
  - by rewrite -E LD in CD.
  by case/negP: CD; apply/subsetP=> x; move: (subset_at x LD); rewrite E; by_cases.
have /imsetP[D DM FD] := circuit_in cF; exists D; split; [exact: circ | | | | exact: pair].
- by apply: circ; rewrite ?sum_in // FD; same_set.
- by move: pF; rewrite FD => /setDP[].
by apply/subsetP=> x; move: (subset_at x FK); rewrite FD; by_cases.
Qed.

Lemma componentP e f :
  reflect (exists C, [/\ circuit M C, e \in C & f \in C]) (f \in component M e).
Proof. by rewrite inE; apply: (iffP existsP) => -[C /and3P]; exists C. Qed.

Lemma circuit_component C e : circuit M C -> e \in C -> C \subset component M e.
Proof. by move=> cC eC; apply/subsetP=> f fC; apply/componentP; exists C. Qed.

Lemma component_sym e f : f \in component M e -> e \in component M f.
Proof. by case/componentP=> C [cC eC fC]; apply/componentP; exists C. Qed.

Lemma component_self e : e \in cover M -> e \in component M e.
Proof.
by case/coverP=> C CM /(circuit_through bM CM)[D [cD eD _]]; apply/componentP; exists D.
Qed.

Lemma component_cover e f : f \in component M e -> f \in cover M.
Proof. by case/componentP=> C [/circuit_in CM _]; apply: in_cover. Qed.

Lemma component_eq e f : f \in component M e -> component M f = component M e.
Proof.
suff sub x y : y \in component M x -> component M y \subset component M x.
  by move=> fe; apply/eqP; rewrite eqEsubset !sub // component_sym.
case/componentP=> C [cC xC yC]; apply/subsetP=> p /componentP[K [cK yK pK]]; apply/componentP.
have [pC|pC] := boolP (p \in C); first by exists C.
have [D [cD cCD pD _ _]] := B1 cC cK yC yK pK pC; have [xD|xD] := boolP (x \in D);
  first by exists D.
by exists (sum C D); rewrite !in_sum xC pD (negPf xD) (negPf pC).
Qed.

Lemma component_closed C e f :
  circuit M C -> f \in C -> f \in component M e -> C \subset component M e.
Proof. by move=> cC fC /component_eq <-; apply: circuit_component. Qed.

Lemma connectedP : connected M <-> {in cover M &, forall e f, f \in component M e}.
Proof.
split=> conn e f eM fM; first by rewrite inE; apply/existsP/conn.
by have := conn e f eM fM; rewrite inE => /existsP.
Qed.

Lemma circuit_restrict X C : circuit (restrict M X) C = circuit M C && (C \subset X).
Proof.
apply/circuitP/andP => [[/restrictP[CM CX] C0 least]|[/circuitP[CM C0 least] CX]]; split=> //.
- by apply/circuitP; split=> // D DM D0 DC; apply: least; rewrite // inE DM (subset_trans DC).
- exact/restrictP.
by move=> D /restrictP[DM _]; apply: least.
Qed.

Definition linear test := {in M &, forall A C, test (sum A C) = test A (+) test C}.

(* Each element of a component lies in an odd circuit, if the component has one. *)
Lemma odd_circuit_through test C e p : linear test -> circuit M C -> test C -> e \in C ->
  p \in component M e -> exists D, [/\ circuit M D, p \in D & test D].
Proof.
move=> lin cC oddC eC /componentP[K [cK eK pK]]; have [pC|pC] := boolP (p \in C); first by exists C.
have [D [cD cCD pD _ _]] := B1 cC cK eC eK pK pC; case oddD: (test D); first by exists D.
by exists (sum C D); rewrite in_sum pD (negPf pC) lin ?oddC ?oddD // circuit_in.
Qed.

(* We may take the two circuits to meet. Then B1 gives a new first one, with a smaller union. *)
Lemma B2 test1 test2 C K : connected M -> linear test1 -> linear test2 ->
  circuit M C -> test1 C -> circuit M K -> test2 K -> exists D, [/\ circuit M D, test1 D & test2 D].
Proof.
move=> /connectedP conn lin1 lin2 cC0 odd0 cK oddK.
have /set0Pn[c cC] := circuit_neq0 cC0; have /set0Pn[e eK] := circuit_neq0 cK.
have ec := conn c e (in_cover (circuit_in cC0) cC) (in_cover (circuit_in cK) eK).
have [D] := odd_circuit_through lin1 cC0 odd0 cC ec; move: {C c cC cC0 odd0 ec} D => C.
have [n] := ubnP #|C :|: K|; elim: n C e eK => // n IH C e eK small [cC eC oddC].
case evenC: (test2 C); first by exists C.
have /subsetPn[p pK pC] : ~~ (K \subset C).
  by apply: contraFN evenC => /(circuit_min cC (circuit_dependent cK)) <-.
have [D [cD cCD pD DCK oddD]] : exists D,
    [/\ circuit M D, circuit M (sum C D), p \in D, D \subset C :|: K & test1 D].
  have [D [cD cCD pD DCK _]] := B1 cC cK eC eK pK pC; case oddD: (test1 D); first by exists D.
  exists (sum C D); rewrite sumK in_sum pD (negPf pC) sum_sub ?subsetUl //.
  by rewrite lin1 ?oddC ?oddD // circuit_in.
case evenD: (test2 D); first by exists D.
apply: (IH D p) => //; rewrite -ltnS; apply: leq_trans small; rewrite ltnS; apply: proper_card.
rewrite properE subUset DCK subsetUr; apply: contraL oddK => CD.
have <- : sum C D = K; last by rewrite lin2 ?evenC ?evenD // circuit_in.
apply: (circuit_min cK (circuit_dependent cCD)); apply/subsetP=> x.
by move: (subset_at x CD) (subset_at x DCK); by_cases.
Qed.

End Components.
