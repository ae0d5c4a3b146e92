(* Linear tests on the cycle space, and full sets. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads Restriction.
Set Implicit Arguments.
Unset Strict Implicit.

Section Tests.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (A C D R W X : {set T}) (s : {set {set T}}) (test : {set T} -> bool).

Lemma linear0 test : linear M test -> test set0 = false.
Proof. by move=> lin; rewrite -(sum_self set0) lin ?addbb ?zero_in. Qed.

Lemma odd_circuit test C : linear M test -> C \in M -> test C -> exists2 D, circuit M D & test D.
Proof.
move=> lin CM oddC; pose P D := (D \in M) && test D.
have /minset_exists[D /minsetP[/andP[DM oddD] least] _] : P C by apply/andP.
exists D => //; apply/circuitP; split=> // [|K KM K0 KD].
  by apply: contraTneq oddD => ->; rewrite linear0.
case oddK: (test K); first by apply: least KD; apply/andP.
have E : sum D K = D by apply: least; rewrite ?sum_sub // /P sum_in // lin // oddD oddK.
by rewrite -(sumK D K) E sum_self eqxx in K0.
Qed.

Lemma odd_term test s : linear M test -> s \subset M -> test (sum_of s) -> exists2 R,
  R \in s & test R.
Proof.
move=> lin; elim/set_induction: s => [|R s Rs IH]; first by rewrite sum_of0 linear0.
rewrite subUset sub1set sum_ofU1 // => /andP[RM sM]; rewrite lin ?sum_of_in //.
case oddR: (test R) => /=; first by exists R; rewrite ?setU11.
by case/(IH sM) => Q Qs; exists Q; rewrite ?setU1r.
Qed.

(* The rest of a cocircuit through p: a cycle meets it oddly just when it holds p. *)
Lemma cocircuit_through p : [set p] \notin M ->
  exists W, [/\ p \notin W, isolating M W & forall A, A \in M -> odd #|A :&: W| = (p \in A)].
Proof.
move=> /independent1/(basis_extend (subsetT _))[B bB]; rewrite sub1set => pB;
  have [_ iB fund] := bB.
pose W := [set z | [exists C in M, (C :\: B == [set z]) && (p \in C)]].
have WB : W \subset ~: B.
  apply/subsetP=> z; rewrite !inE => /exists_inP[C _ /andP[/eqP E _]].
  by have := set11 z; rewrite -E => /setDP[].
exists W; split; [by apply: contraL pB => /(subsetP WB);
  rewrite inE | exact: basis_isolating bB WB |].
move=> A; move E: (A :\: B) => S; elim/set_induction: S A E => [|z S zS IH] A E AM.
  by rewrite (independent_eq0 iB AM) -?setD_eq0 ?E // set0I cards0 inE.
have [|C CM CB] := fund z; first by have := setU11 z S; rewrite -E !inE => /andP[->].
rewrite -(sumK C A) sumI odd_sum in_sum (IH (sum C A)) ?sum_in //; last first.
  by rewrite sumD CB E -sum1 // sumK.
congr (_ (+) _); rewrite -(setIidPr WB) setIA -setDE CB; have <- : (z \in W) = (p \in C).
  rewrite inE; apply/exists_inP/idP => [[D DM /andP[/eqP DB]]|pC]; last by exists C;
    rewrite ?CB ?eqxx.
  by rewrite (off_independent bM iB CM DM) //= CB DB.
have [zW|zW] := boolP (z \in W); first by rewrite (setIidPl _) ?cards1 ?sub1set.
by rewrite disjoint_setI0 ?cards0 ?disjoints1.
Qed.

Variable F : {set {set T}}.
Hypotheses (sysF : system M F) (FM : F \subset M).

(* X is full just when the rows inside it span its cycles. *)
Lemma fullP X : reflect (forall C R, C \in M -> C \subset X -> R \in terms F C ->
  R \subset X) (full M F X).
Proof.
have bN := binary_restrict bM X; have inF : inside F X \subset F by apply/subsetP=> R /setIdP[].
pose span := [set sum_of s | s in powerset (inside F X)].
have sub : span \subset restrict M X.
  apply/subsetP=> _ /imsetP[s + ->]; rewrite powersetE => /subsetP sX; apply/(sum_of_in bN)/subsetP.
  by move=> R /sX/setIdP[/(subsetP FM) RM RX]; apply/restrictP.
have -> : full M F X = (restrict M X \subset span).
  rewrite -(subset_leqif_card sub).2 (card_space bN) card_in_imset ?card_powerset ?eqn_exp2l //.
  by move=> s t; rewrite !powersetE => sX tX; apply: (sum_of_injective sysF);
    apply: subset_trans inF.
apply: (iffP subsetP) => [spans C R CM CX|spans C /restrictP[CM CX]].
  have /spans/imsetP[s] : C \in restrict M X by apply/restrictP.
  rewrite powersetE => sX E; rewrite (sum_of_injective sysF (terms_sub F C) (subset_trans sX inF)).
    by case/(subsetP sX)/setIdP.
  by rewrite (sum_terms bM sysF).
apply/imsetP; exists (terms F C); last by rewrite (sum_terms bM sysF).
by rewrite powersetE; apply/subsetP=> R Rt; rewrite inE (subsetP (terms_sub F C)) // (spans C).
Qed.

End Tests.
