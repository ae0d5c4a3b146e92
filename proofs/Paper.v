(* The paper's P1, P2 and P4. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1.
Set Implicit Arguments.
Unset Strict Implicit.

Section Paper.
Variable T : finType.
Implicit Types (C D I R Q X : {set T}) (M F s t : {set {set T}}) (e : T).

Lemma system_dependent M F s R : system M F -> s \subset F -> R \in s ->
  dependent M (unique_union s).
Proof. by case=> _ _ dep sF /nonempty; apply: dep. Qed.

Lemma row_cover M F R e : binary M -> system M F -> R \in F -> e \in R -> e \in cover M.
Proof. by move=> bM [_ cyc _] /cyc/(cycleP bM) through /through[C [CM eC _]];
  apply: in_cover eC. Qed.

Lemma contract_once M F I s : binary M -> system M F -> independent M I -> s \subset F ->
  s != set0 ->
  dependent (contract M I) (once (fun R => R :\: I) s).
Proof.
move=> bM [_ _ dep] iI sF s0; apply: dependentS (dependent_contract iI (dep s sF s0)).
by apply/subsetP=> e /setDP[es eI]; rewrite (@eq_once _ _ _ e) // => R _; rewrite inE eI.
Qed.

Lemma P1_contraction M F I :
  binary M -> system M F -> independent M I -> system (contract M I) [set R :\: I | R in F].
Proof.
move=> bM sysF iI; have [size cyc _] := sysF; apply: image_system.
- by rewrite corank_contract.
- by move=> R /cyc; apply: cycle_contract.
by move=> s; apply: contract_once.
Qed.

Lemma P1_deletion M F R e : binary M -> system M F -> R \in F -> e \in R -> exposed F e ->
  system (delete M [set e]) (F :\ R).
Proof.
move=> bM sysF RF eR exp; have [size cyc dep] := sysF.
have avoid Q : Q \in F :\ R -> e \notin Q.
  by case/setD1P=> QR QF; apply: contra QR => eQ; rewrite (unique_row exp QF RF).
split=> [|Q QF|s sF s0].
- by move: size; rewrite (cardsD1 R) RF (corank_delete bM (row_cover bM sysF RF eR)) => -[].
- rewrite deleteE; apply: cycle_restrict; rewrite // 1?subsetC ?sub1set 1?in_setC ?avoid //.
  by case/setD1P: QF => _ /cyc.
rewrite dependent_delete; apply: dependentS (dep s (subset_trans sF (subD1set F R)) s0).
rewrite subsetD1 subxx; apply/negP=> /unique_cover/coverP[Q /(subsetP sF)/avoid/negP]; exact.
Qed.

(* Delete exposed elements outside D, with their rows, for as long as there is one. *)
Lemma P2_circuit M F D : binary M -> system M F -> circuit M D ->
  exists2 s : {set {set T}}, s \subset F & unique_union s = D.
Proof.
have [n] := ubnP #|F|; elim: n M F => // n IH M F small bM sysF cD; have [size _ dep] := sysF.
have [FD|/subsetPn[e exp eD]] := boolP (unique_union F \subset D).
  exists F => //; apply: (circuit_min cD _ FD); apply: dep => //.
  have /set0Pn[e /(in_cover (circuit_in cD)) eM] := circuit_neq0 cD.
  by rewrite -card_gt0 size (corank_delete bM eM).
have /coverP[R RF eR] := unique_cover exp.
have [||s sF <-] := IH _ _ _ (binary_delete bM _) (P1_deletion bM sysF RF eR exp).
- by move: small; rewrite (cardsD1 R F) RF.
- by rewrite deleteE circuit_restrict cD subsetC sub1set inE.
by exists s => //; apply: subset_trans sF (subD1set F R).
Qed.

Variables M F : {set {set T}}.
Hypotheses (bM : binary M) (sysF : system M F).

Lemma sum_of_injective s t : s \subset F -> t \subset F -> sum_of s = sum_of t -> s = t.
Proof.
move=> sF tF E; apply: sum_eq0; have [//|[R Rst]] := set_0Vmem (sum s t).
have [e] := dependent_nonempty (system_dependent sysF (sum_sub sF tF) Rst).
by move/(subsetP (unique_sum_of _)); rewrite sum_of_sum E sum_self inE.
Qed.

Hypothesis FM : F \subset M.

(* The rows that sum to D, written t(D) in the text. *)
Definition terms D := odflt set0 [pick s : {set {set T}} | (s \subset F) && (sum_of s == D)].

Lemma terms_sub D : terms D \subset F.
Proof. by rewrite /terms; case: pickP => [s /andP[]|_] //=; rewrite sub0set. Qed.

Lemma sum_terms D : D \in M -> sum_of (terms D) = D.
Proof.
have /eqP <- : [set sum_of s | s in powerset F] == M.
  rewrite eqEcard card_in_imset ?card_powerset ?(card_space bM); last first.
    by move=> s t; rewrite !powersetE; apply: sum_of_injective.
  have [-> _ _] := sysF; rewrite leqnn andbT; apply/subsetP=> _ /imsetP[s + ->].
  by rewrite powersetE => /subset_trans/(_ FM); apply: sum_of_in.
case/imsetP=> s; rewrite powersetE /terms => sF E.
by case: pickP => [t /andP[_ /eqP] //|/(_ s)]; rewrite sF E eqxx.
Qed.

Lemma P4_basis : cycle_basis M F.
Proof.
split=> // D DM; exists (terms D); split=> [|s [sF E]]; first by rewrite terms_sub sum_terms.
by apply: sum_of_injective; rewrite ?terms_sub ?sum_terms.
Qed.

Lemma unique_terms D : D \in M -> unique_union (terms D) \subset D.
Proof. by move=> DM; rewrite -{2}(sum_terms DM) unique_sum_of. Qed.

Lemma cover_terms D e : D \in M -> e \in D -> e \in cover (terms D).
Proof. by move=> DM eD; apply: sum_of_cover; rewrite sum_terms. Qed.

Lemma terms_circuit D : circuit M D -> unique_union (terms D) = D.
Proof.
move=> cD; have DM := circuit_in cD; apply: (circuit_min cD _ (unique_terms DM)).
have /set0Pn[e /(cover_terms DM)/coverP[R Rt _]] := circuit_neq0 cD.
exact: system_dependent sysF (terms_sub D) Rt.
Qed.

Lemma terms_row R : R \in F -> terms R = [set R].
Proof.
move=> RF; apply: sum_of_injective; rewrite ?terms_sub ?sub1set //.
by rewrite sum_of1 sum_terms ?(subsetP FM).
Qed.

Lemma terms_sum C D : C \in M -> D \in M -> terms (sum C D) = sum (terms C) (terms D).
Proof.
move=> CM DM; apply: sum_of_injective; rewrite ?sum_sub ?terms_sub //.
by rewrite sum_of_sum !sum_terms ?sum_in.
Qed.

Lemma terms_linear R : linear M (fun D => R \in terms D).
Proof. by move=> C D CM DM; rewrite terms_sum // in_sum. Qed.

End Paper.
