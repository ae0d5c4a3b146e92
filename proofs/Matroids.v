(* Binary matroids: circuits, bases, the size of the cycle space, and minors. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Section Circuits.
Variables (T : finType) (M : {set {set T}}).
Implicit Types (A B C D I R X Y Z : {set T}) (s : {set {set T}}) (e : T).

Lemma dependentP X : reflect (exists C, [/\ C \in M, C != set0 & C \subset X]) (dependent M X).
Proof. by apply: (iffP existsP) => -[C /and3P]; exists C. Qed.

Lemma dependentI C X : C \in M -> C != set0 -> C \subset X -> dependent M X.
Proof. by move=> CM C0 CX; apply/dependentP; exists C. Qed.

Lemma dependentS X Y : X \subset Y -> dependent M X -> dependent M Y.
Proof. by move=> XY /dependentP[C [CM C0 CX]]; apply: dependentI (subset_trans CX XY). Qed.

Lemma dependent_nonempty X : dependent M X -> exists e, e \in X.
Proof. by case/dependentP=> C [_ /set0Pn[e eC] /subsetP CX]; exists e; apply: CX. Qed.

Lemma independent0 : independent M set0.
Proof. by apply/negP=> /dependent_nonempty[e]; rewrite inE. Qed.

Lemma independent_eq0 I C : independent M I -> C \in M -> C \subset I -> C = set0.
Proof. by move=> iI CM CI; apply: contraNeq iI => C0; apply: dependentI CI. Qed.

Lemma independent1 e : [set e] \notin M -> independent M [set e].
Proof.
by apply: contra => /dependentP[C [CM /negPf C0]]; rewrite subset1 C0 orbF => /eqP <-.
Qed.

Lemma circuitP C :
  reflect [/\ C \in M, C != set0 & forall D, D \in M -> D != set0 -> D \subset C -> D = C]
          (circuit M C).
Proof.
apply: (iffP minsetP) => [[/dependentP[D [DM D0 DC]] least]|[CM C0 least]].
  have only K : K \in M -> K != set0 -> K \subset C -> K = C.
    by move=> KM K0; apply/least/(dependentI KM).
  by split=> //; rewrite -(only D).
split=> [|X /dependentP[D [DM D0 DX]] XC]; first exact: (dependentI CM).
by apply/eqP; rewrite eqEsubset XC -(least D) ?(subset_trans DX).
Qed.

Lemma circuit_in C : circuit M C -> C \in M. Proof. by case/circuitP. Qed.
Lemma circuit_neq0 C : circuit M C -> C != set0. Proof. by case/circuitP. Qed.
Lemma circuit_dependent C : circuit M C -> dependent M C. Proof. exact: minsetp. Qed.

Lemma circuit_min C X : circuit M C -> dependent M X -> X \subset C -> X = C.
Proof. by move=> cC; apply: minsetinf. Qed.

Lemma dependent_circuit X : dependent M X -> exists2 C, circuit M C & C \subset X.
Proof. by case/minset_exists=> C; exists C. Qed.

Lemma circuit_less C e : circuit M C -> e \in C -> independent M (C :\ e).
Proof.
by move=> cC eC; apply/negP=> /(circuit_min cC)/(_ (subD1set _ _)) E; rewrite -E setD11 in eC.
Qed.

Hypothesis bM : binary M.

Lemma zero_in : set0 \in M. Proof. by case: bM. Qed.
Lemma sum_in A B : A \in M -> B \in M -> sum A B \in M. Proof. by case: bM => _; apply. Qed.

Lemma sum_of_in s : s \subset M -> sum_of s \in M.
Proof.
elim/set_induction: s => [|R s Rs IH]; first by rewrite sum_of0 zero_in.
by rewrite subUset sub1set sum_ofU1 // => /andP[RM /IH]; apply: sum_in.
Qed.

Lemma circuit_through C e : C \in M -> e \in C -> exists D, [/\ circuit M D, e \in D & D \subset C].
Proof.
move=> CM eC; pose P D := (D \in M) && (e \in D).
have /minset_exists[D /minsetP[/andP[DM eD] least] DC] : P C by apply/andP.
exists D; split=> //; apply/circuitP; split=> // [|K KM K0 KD]; first exact: nonempty eD.
case eK: (e \in K); first by apply: least KD; apply/andP.
have E : sum D K = D by apply: least; rewrite ?sum_sub // /P sum_in // in_sum eD eK.
by rewrite -(sumK D K) E sum_self eqxx in K0.
Qed.

Lemma cycleP R :
  reflect (forall e, e \in R -> exists C, [/\ C \in M, e \in C & C \subset R]) (is_cycle M R).
Proof.
apply: (iffP eqP) => [E e|cyc].
  by rewrite {1}E => /bigcupP[C /andP[/circuit_in CM CR] eC]; exists C.
apply/setP=> e; apply/idP/bigcupP => [/cyc[C [CM eC CR]]|[C /andP[_ /subsetP CR] /CR //]].
by have [D [cD eD DC]] := circuit_through CM eC; exists D; rewrite // cD (subset_trans DC).
Qed.

Lemma member_cycle C : C \in M -> is_cycle M C.
Proof. by move=> CM; apply/cycleP=> e eC; exists C. Qed.

(* ---- Bases and rank ---- *)

(* B is a basis of X: it is independent, and each other element has a fundamental circuit. *)
Definition basis X B :=
  [/\ B \subset X, independent M B
    & forall e, e \in X :\: B -> exists2 C, C \in M & C :\: B = [set e]].

Lemma basis_extend I X : I \subset X -> independent M I -> exists2 B, basis X B & I \subset B.
Proof.
move=> IX iI; pose P B := (B \subset X) && independent M B.
have /maxset_exists[B /maxsetP[/andP[BX iB] most] IB] : P I by apply/andP.
exists B => //; split=> // e /setDP[eX eB].
have /dependentP[C [CM C0 CB]] : dependent M (e |: B).
  apply: contraNT eB => ieB; rewrite -(most (e |: B)) ?setU11 ?subsetUr //.
  by rewrite /P subUset sub1set eX BX.
exists C => //; move: CB; rewrite setUC -subDset subset1 setD_eq0 => /orP[/eqP //|CB].
by rewrite (independent_eq0 iB CM CB) eqxx in C0.
Qed.

Lemma basis_exists X : exists B, basis X B.
Proof. by have [B] := basis_extend (sub0set X) independent0; exists B. Qed.

(* A member of M is fixed by its part off a basis, and that part is arbitrary. *)
Lemma off_independent B : independent M B -> {in M &, injective (fun C => C :\: B)}.
Proof.
move=> iB C D CM DM /= E; apply/sum_eq0/(independent_eq0 iB (sum_in CM DM)).
by rewrite -setD_eq0 sumD E sum_self.
Qed.

Lemma off_basis X B A : basis X B -> A \subset X :\: B -> exists2 C, C \in M & C :\: B = A.
Proof.
case=> _ _ fund; elim/set_induction: A => [|e A eA IH]; first by exists set0;
  rewrite ?zero_in ?set0D.
rewrite subUset sub1set => /andP[/fund[C CM CB] /IH[D DM DB]].
by exists (sum C D); rewrite ?sum_in // sumD CB DB sum1.
Qed.

Lemma card_basis X B : basis X B -> #|restrict M X| = 2 ^ (#|X| - #|B|).
Proof.
move=> bB; have [BX iB _] := bB; rewrite -{1}(setIidPr BX) -cardsD -card_powerset.
rewrite -(@card_in_imset _ _ (fun C => C :\: B)); last first.
  by move=> C D /setIdP[CM _] /setIdP[DM _]; apply: off_independent.
apply: eq_card => A; rewrite powersetE; apply/imsetP/idP => [[C /setIdP[_ CX] ->]|AX].
  exact: setSD.
have [C CM CB] := off_basis bB AX; exists C; rewrite // inE CM; apply/subsetP=> e.
by move: (subset_at e AX) (subset_at e BX); rewrite -CB; by_cases.
Qed.

Lemma rank_basis X B : basis X B -> rank M X = #|B|.
Proof.
move=> bB; have [BX iB _] := bB; apply/eqP; rewrite eqn_leq; apply/andP; split; last first.
  by apply: (leq_bigmax_cond (F := fun I => #|I|)); rewrite BX.
apply/bigmax_leqP=> I /andP[IX /(basis_extend IX)[B' bB' /subset_leq_card/leq_trans]]; apply.
have [B'X _ _] := bB'; have := card_basis bB; rewrite (card_basis bB') => /(expnI (isT : 1 < 2)) E.
by rewrite -(subKn (subset_leq_card B'X)) E subKn // subset_leq_card.
Qed.

Lemma rank_le X : rank M X <= #|X|.
Proof. by apply/bigmax_leqP=> I /andP[/subset_leq_card]. Qed.

Lemma card_restrict X : #|restrict M X| = 2 ^ (#|X| - rank M X).
Proof. by have [B bB] := basis_exists X; rewrite (rank_basis bB) (card_basis bB). Qed.

Lemma restrictT : restrict M setT = M.
Proof. by apply/setP=> C; rewrite inE subsetT andbT. Qed.

Lemma card_space : #|M| = 2 ^ corank M.
Proof. by rewrite /corank -cardsT -card_restrict restrictT. Qed.

Lemma corankE n : #|M| = 2 ^ n -> corank M = n.
Proof. by rewrite card_space => /expnI; apply. Qed.

Lemma card_cobasis B : basis setT B -> #|~: B| = corank M.
Proof. by move/rank_basis=> E; rewrite /corank E -(cardsC B) addKn. Qed.

(* ---- Coindependent sets ---- *)

(* Z is coindependent if and only if it is isolating. *)
Definition isolating Z := forall e, e \in Z -> exists2 C, C \in M & C :&: Z = [set e].

Lemma basis_isolating B Z : basis setT B -> Z \subset ~: B -> isolating Z.
Proof.
case=> _ _ fund ZB e eZ; have [|C CM CB] := fund e; first by rewrite setTD (subsetP ZB).
by exists C; rewrite // -(setIidPr ZB) setIA -setDE CB; apply/setIidPl; rewrite sub1set.
Qed.

Lemma isolating_basis Z B : isolating Z -> basis (~: Z) B -> basis setT B.
Proof.
move=> iso bB; have [BZ iB fund] := bB; split; rewrite ?subsetT // => e /setDP[_ eB].
case eZ: (e \in Z); last by apply: fund; rewrite !inE eB eZ.
have [C CM CZ] := iso e eZ; have [|D DM DB] := @off_basis _ _ (C :\: Z :\: B) bB; first by sub_set.
exists (sum C D); rewrite ?sum_in // sumD DB -CZ; apply/setP=> x.
by move: (subset_at x BZ); by_cases.
Qed.

Lemma coindependentP Z : coindependent M Z <-> isolating Z.
Proof.
have [B bB] := basis_exists (~: Z); rewrite /coindependent (rank_basis bB).
split=> [|iso]; last by rewrite (rank_basis (isolating_basis iso bB)).
have [BZ iB _] := bB; have [B' bB' BB'] := basis_extend (subsetT B) iB.
rewrite (rank_basis bB') => /eqP E; apply: (basis_isolating bB').
have /eqP <- : B == B' by rewrite eqEcard BB' E /=.
by rewrite subsetC.
Qed.

Lemma basis_avoiding Z I : isolating Z -> independent M I -> I \subset ~: Z ->
  exists B, [/\ basis setT B, I \subset B & Z \subset ~: B].
Proof.
move=> iso iI IZ; have [B bB IB] := basis_extend IZ iI; exists B.
by split=> //; [apply: isolating_basis bB | rewrite subsetC; case: bB].
Qed.

End Circuits.

Section Minors.
Variables (T : finType) (M : {set {set T}}).
Implicit Types (A B C D I R X Y Z : {set T}) (N : {set {set T}}) (e : T).

Lemma restrictP X C : reflect (C \in M /\ C \subset X) (C \in restrict M X).
Proof. exact: setIdP. Qed.

Lemma restrict_sub X : restrict M X \subset M.
Proof. by apply/subsetP=> C /restrictP[]. Qed.

Lemma deleteE X : delete M X = restrict M (~: X).
Proof. by apply/setP=> C; rewrite !inE disjoints_subset. Qed.

Lemma in_delete1 e C : (C \in delete M [set e]) = (C \in M) && (e \notin C).
Proof. by rewrite inE disjoint_sym disjoints1. Qed.

Lemma dependent_sub N X : N \subset M -> dependent N X -> dependent M X.
Proof. by move=> /subsetP NM /dependentP[C [/NM]]; apply: dependentI. Qed.

Lemma dependent_restrict X Y : dependent (restrict M X) Y = dependent M (Y :&: X).
Proof.
apply/dependentP/dependentP => [[C [/restrictP[CM CX] C0 CY]]|[C [CM C0 /subsetIP[CY CX]]]].
  by exists C; rewrite subsetI CY.
by exists C; rewrite inE CM.
Qed.

Lemma dependent_delete X Y : dependent (delete M X) Y = dependent M (Y :\: X).
Proof. by rewrite deleteE dependent_restrict setDE. Qed.

Hypothesis bM : binary M.

Lemma binary_restrict X : binary (restrict M X).
Proof.
split=> [|A B /restrictP[AM AX] /restrictP[BM BX]]; first by rewrite inE zero_in ?sub0set.
by rewrite inE sum_in ?sum_sub.
Qed.

Lemma binary_delete X : binary (delete M X).
Proof. by rewrite deleteE; apply: binary_restrict. Qed.

Lemma binary_contract X : binary (contract M X).
Proof.
split=> [|_ _ /imsetP[A AM ->] /imsetP[B BM ->]]; apply/imsetP.
  by exists set0; rewrite ?zero_in ?set0D.
by exists (sum A B); rewrite ?sum_in ?sumD.
Qed.

Lemma corank_restrict X : corank (restrict M X) = #|X| - rank M X.
Proof. exact/(corankE (binary_restrict X))/card_restrict. Qed.

Lemma corank_contract I : independent M I -> corank (contract M I) = corank M.
Proof.
move=> iI; apply: (corankE (binary_contract I)).
by rewrite card_in_imset -?card_space //; apply: off_independent.
Qed.

(* Half of the cycle space avoids an element that is no coloop. *)
Lemma corank_delete e : e \in cover M -> corank M = (corank (delete M [set e])).+1.
Proof.
case/coverP=> C CM eC; apply: (corankE bM); rewrite expnS -(card_space (binary_delete _)).
set N := delete M _; rewrite -(cardsID N M) mul2n -addnn; congr (_ + _).
  by apply: eq_card => D; rewrite in_setI in_delete1 andbA andbb.
rewrite -(card_preimset _ (can_inj (sumK C))); apply: eq_card => D.
rewrite in_set in_setD !in_delete1 in_sum eC /=.
have -> : (sum C D \in M) = (D \in M) by apply/idP/idP=> /(sum_in bM CM); rewrite ?sumK.
by case: (D \in M); case: (e \in D).
Qed.

Lemma cycle_restrict X R : is_cycle M R -> R \subset X -> is_cycle (restrict M X) R.
Proof.
move=> /(cycleP bM) cyc RX; apply/(cycleP (binary_restrict X)) => e /cyc[C [CM eC CR]].
by exists C; rewrite inE CM (subset_trans CR).
Qed.

Lemma cycle_contract X R : is_cycle M R -> is_cycle (contract M X) (R :\: X).
Proof.
move=> /(cycleP bM) cyc; apply/(cycleP (binary_contract X)) => e /setDP[/cyc[C [CM eC CR]] eX].
by exists (C :\: X); split; [apply/imsetP; exists C | apply/setDP | apply: setSD].
Qed.

Lemma dependent_contract I X : independent M I -> dependent M X ->
  dependent (contract M I) (X :\: I).
Proof.
move=> iI /dependentP[C [CM C0 CX]]; apply: (dependentI _ _ (setSD I CX)).
  by apply/imsetP; exists C.
by rewrite setD_eq0; apply: contra C0 => /(independent_eq0 iI CM)->.
Qed.

End Minors.
