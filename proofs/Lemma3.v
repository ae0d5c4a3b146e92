(* Lemma 3: no row has a cross, or a chord with a connected contraction. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lemma3.
Variables (T : finType) (M F : {set {set T}}).
Hypotheses (bM : binary M) (sysF : system M F).
Implicit Types (A B C K R : {set T}) (e : T).

(* In a restriction of corank 3, no cycle but the empty one avoids three of the four classes. *)
Lemma three_classes R A B C : R \in M -> A \in M -> B \in M ->
  corank (restrict M (R :|: A :|: B)) = 3 ->
  (forall a b : bool, exists e, [/\ e \in R, (e \in A) = a & (e \in B) = b]) ->
  C \in restrict M (R :|: A :|: B) -> (forall e, e \in C -> e \in R -> e \notin A :|: B) ->
    C = set0.
Proof.
set N := restrict M _ => RM AM BM three classes CN avoid;
  have bN : binary N by apply: binary_restrict.
have [x [xR xA xB]] := classes true false; have [y [yR yA yB]] := classes false true.
have [z [zR zA zB]] := classes true true.
pose part (b : bool) K : {set T} := if b then K else set0.
have in_part b K e : (e \in part b K) = b && (e \in K) by case: b; rewrite /= ?inE.
pose span (c : bool * bool * bool) := sum (part c.1.1 R) (sum (part c.1.2 A) (part c.2 B)).
have inj : injective span.
  move=> [[r a] b] [[r' a'] b'] E; move: (eq_at x E) (eq_at y E) (eq_at z E); clear E.
  rewrite !in_sum !in_part xR xA xB yR yA yB zR zA zB /=.
  by case: r a b r' a' b' => [] [] [] [] [] [].
have /eqP E : [set span c | c in setT] == N.
  rewrite eqEcard card_imset // (card_space bN) three cardsT !card_prod card_bool leqnn andbT.
  have partN b K : K \in M -> K \subset R :|: A :|: B -> part b K \in N.
    by case: b => KM KX; [apply/restrictP | apply: zero_in].
  by apply/subsetP=> _ /imsetP[c _ ->]; rewrite !(sum_in bN) // partN //; sub_set.
move: CN avoid; rewrite -E => /imsetP[[[r a] b] _ ->] avoid; clear E.
have out e : e \in R -> (e \in span (r, a, b)) ==> (e \notin A :|: B).
  by move=> eR; apply/implyP=> /avoid; apply.
move: (out x xR) (out y yR) (out z zR); clear avoid out.
rewrite !in_sum !in_part !in_setU xR xA xB yR yA yB zA zB zR /=.
by case: r a b => [] [] [] //= _ _ _; rewrite /span /= !sum0.
Qed.

Lemma no_cross R : F \subset M -> R \in F -> ~ crossed M R.
Proof.
move=> FM RF [A [B [AM BM three classes]]]; have RM := subsetP FM R RF.
have flip K : K \in M -> R \in terms F K -> R \notin terms F (sum R K).
  by move=> KM RK; rewrite (terms_sum bM sysF) // (terms_row bM sysF) // in_sum set11 RK.
wlog RA : A AM three classes / R \notin terms F A.
  move=> main; have [/(flip A AM)|] := boolP (R \in terms F A); apply: main; rewrite ?sum_in //.
    by rewrite -three; congr (corank (restrict M _)); same_set.
  by move=> a b; have [e [eR eA eB]] := classes (~~ a) b; exists e; rewrite in_sum eR eA /= negbK.
wlog RB : B BM three classes / R \notin terms F B.
  move=> main; have [/(flip B BM)|] := boolP (R \in terms F B); apply: main; rewrite ?sum_in //.
    by rewrite -three; congr (corank (restrict M _)); same_set.
  by move=> a b; have [e [eR eA eB]] := classes a (~~ b); exists e; rewrite in_sum eR eB /= negbK.
pose s := R |: (terms F A :|: terms F B).
have sF : s \subset F by rewrite !subUset sub1set RF !terms_sub.
have /dependentP[C [CM /eqP C0 /subsetP Cs]] := system_dependent sysF sF (setU11 _ _).
apply/C0/(three_classes RM AM BM three classes) => [|e /Cs es eR].
  rewrite inE CM; apply/subsetP=> e /Cs/unique_unionU[|/unique_unionU[]]; rewrite !in_setU.
  - by rewrite unique_union1 => ->.
  - by move/(subsetP (unique_terms bM sysF FM AM))->; rewrite orbT.
  by move/(subsetP (unique_terms bM sysF FM BM))->; rewrite orbT.
have twice K : K \in M -> R \notin terms F K -> terms F K \subset s -> e \notin K.
  move=> KM RK /subsetP Ks; apply: contra RK => /(cover_terms bM sysF FM KM)/coverP[Q QK eQ].
  by rewrite (unique_row es (setU11 _ _) (Ks Q QK) eR eQ).
by rewrite in_setU negb_or !twice // subsetU // ?subsetUl ?subsetUr orbT.
Qed.

Lemma no_chord R : R \in F -> ~ chorded M R.
Proof.
move=> RF [e [C [CM CR noloop conn]]]; have ie := independent1 noloop.
have /setDP[eC eR] : e \in C :\: R by rewrite CR set11.
have Re K : K \subset R -> K :\ e = K.
  by move=> /subsetP KR; apply/setDidPl; rewrite disjoint_sym disjoints1 (contra (KR e)).
have cR : circuit (contract M [set e]) R.
  apply: (P3_circuits (binary_contract bM _) (P1_contraction bM sysF ie) conn).
  by apply/imsetP; exists R; rewrite ?Re.
have whole K : K \in M -> K != set0 -> K :\ e \subset R -> K :\ e = R.
  by move=> KM K0; apply/(circuit_min cR)/(dependent_contract ie)/(dependentI KM).
have /dependentP[K [KM K0 KR]] : dependent M R.
  by rewrite -[R]unique_union1; apply: system_dependent sysF _ (set11 R); rewrite sub1set.
have /(off_independent bM ie CM KM) E : C :\ e = K :\ e.
  rewrite (whole K KM K0); last exact: subset_trans (subD1set K e) KR.
  by apply: (whole C CM (nonempty eC)); rewrite -CR; sub_set.
by rewrite (subsetP KR) -?E in eR.
Qed.

End Lemma3.
