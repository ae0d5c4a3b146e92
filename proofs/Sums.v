(* Sums of sets, and the unique union and the sum of a family. No matroid appears yet. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma in_sum (T : finType) (A B : {set T}) e : (e \in sum A B) = (e \in A) (+) (e \in B).
Proof. by rewrite !inE; case: (e \in A); case: (e \in B). Qed.

(* Decide a claim about one element by trying all cases of the sets that it may lie in. *)
Ltac by_cases := rewrite ?(in_sum, inE); by do ![done | case: (_ \in _) | case: (_ == _)].
Ltac same_set := let e := fresh in apply/setP=> e; by_cases.
Ltac sub_set := let e := fresh in apply/subsetP=> e; by_cases.

Section Sets.
Variable T : finType.
Implicit Types (A B C X : {set T}) (e : T).

Lemma subset_at e A B : A \subset B -> (e \in A) ==> (e \in B).
Proof. by move/subsetP=> AB; apply/implyP/AB. Qed.

Lemma eq_at e A B : A = B -> (e \in A) == (e \in B).
Proof. by move->. Qed.

Lemma nonempty e A : e \in A -> A != set0.
Proof. by move=> eA; apply/set0Pn; exists e. Qed.

Lemma set_induction (P : {set T} -> Prop) :
  P set0 -> (forall e A, e \notin A -> P A -> P (e |: A)) -> forall A, P A.
Proof.
move=> P0 step A; have [n] := ubnP #|A|; elim: n A => // n IH A.
have [->|[e eA]] := set_0Vmem A => //; rewrite (cardsD1 e) eA ltnS => small.
by rewrite -(setD1K eA); apply: step; [rewrite setD11 | apply: IH].
Qed.

Lemma sumC A B : sum A B = sum B A. Proof. same_set. Qed.
Lemma sumA A B C : sum A (sum B C) = sum (sum A B) C. Proof. same_set. Qed.
Lemma sum0 A : sum A set0 = A. Proof. same_set. Qed.
Lemma sum_self A : sum A A = set0. Proof. same_set. Qed.
Lemma sumK A B : sum A (sum A B) = B. Proof. same_set. Qed.
Lemma sumI A B X : sum A B :&: X = sum (A :&: X) (B :&: X). Proof. same_set. Qed.
Lemma sumD A B X : sum A B :\: X = sum (A :\: X) (B :\: X). Proof. same_set. Qed.

Lemma sum_eq0 A B : sum A B = set0 -> A = B.
Proof. by move=> AB; rewrite -(sumK A B) AB sum0. Qed.

Lemma sum_sub A B X : A \subset X -> B \subset X -> sum A B \subset X.
Proof. by move=> AX BX; apply/subsetP=> e; move: (subset_at e AX) (subset_at e BX); by_cases. Qed.

Lemma sum1 e A : e \notin A -> sum [set e] A = e |: A.
Proof. by move=> eA; apply/setP=> x; rewrite in_sum !inE; case: eqP => // ->. Qed.

Lemma odd_sum A B : odd #|sum A B| = odd #|A| (+) odd #|B|.
Proof.
rewrite -(cardsID A (sum A B)) -(cardsID B A) -(cardsID A B) (setIC B A) !oddD.
have -> : sum A B :&: A = A :\: B by same_set.
have -> : sum A B :\: A = B :\: A by same_set.
by rewrite addbACA addbb.
Qed.

Lemma singleP A : #|A| = 1 <-> exists2 e, e \in A & forall x, x \in A -> x = e.
Proof.
split=> [/eqP/cards1P[e ->]|[e eA only]]; first by exists e => [|x /set1P]; rewrite ?set11.
by apply/eqP/cards1P; exists e; apply/setP=> x; apply/idP/set1P => [/only|->].
Qed.

End Sets.

Section Families.
Variable T : finType.
Implicit Types (A R X : {set T}) (F s t : {set {set T}}) (e : T) (f : {set T} -> {set T}).

Lemma coverP s e : reflect (exists2 R, R \in s & e \in R) (e \in cover s).
Proof. exact: bigcupP. Qed.

Lemma in_cover s R e : R \in s -> e \in R -> e \in cover s.
Proof. by move=> Rs eR; apply/coverP; exists R. Qed.

Lemma coverS s t : s \subset t -> cover s \subset cover t.
Proof. by move=> st; apply/subsetP=> e /coverP[R /(subsetP st)]; apply: in_cover. Qed.

(* The unique union of the sets f R, for R in s, where equal sets count as often as they occur. *)
Definition once f s := [set e | #|[set R in s | e \in f R]| == 1].

Lemma onceP f s e :
  reflect (exists R, [/\ R \in s, e \in f R & forall R', R' \in s -> e \in f R' -> R' = R])
          (e \in once f s).
Proof.
rewrite inE; apply: (iffP eqP) => [/singleP[R /setIdP[Rs eR] only]|[R [Rs eR only]]].
  by exists R; split=> // R' R's eR'; apply/only/setIdP.
by apply/singleP; exists R => [|R' /setIdP[]]; [apply/setIdP | apply: only].
Qed.

Lemma uniqueP s e :
  reflect (exists R, [/\ R \in s, e \in R & forall R', R' \in s -> e \in R' -> R' = R])
          (e \in unique_union s).
Proof. exact: (onceP id). Qed.

Lemma unique_row s e R R' :
  e \in unique_union s -> R \in s -> R' \in s -> e \in R -> e \in R' -> R = R'.
Proof. by case/uniqueP=> Q [_ _ only] Rs R's /(only _ Rs)-> /(only _ R's)->. Qed.

Lemma unique_cover s e : e \in unique_union s -> e \in cover s.
Proof. by case/uniqueP=> R [Rs eR _]; apply: in_cover eR. Qed.

Lemma unique_sub s t e :
  s \subset t -> e \in unique_union t -> e \in cover s -> e \in unique_union s.
Proof.
move=> /subsetP st et /coverP[R Rs eR]; apply/uniqueP; exists R; split=> // R' R's eR'.
by apply: (unique_row et) => //; apply: st.
Qed.

Lemma unique_unionU s t e :
  e \in unique_union (s :|: t) -> e \in unique_union s \/ e \in unique_union t.
Proof.
move=> est; have /coverP[R /setUP[] Rs eR] := unique_cover est; [left | right].
  exact: unique_sub (subsetUl s t) est (in_cover Rs eR).
exact: unique_sub (subsetUr s t) est (in_cover Rs eR).
Qed.

Lemma unique_union0 : unique_union set0 = set0 :> {set T}.
Proof. by apply/setP=> e; rewrite in_set0; apply/uniqueP=> -[R []]; rewrite inE. Qed.

Lemma unique_union1 R : unique_union [set R] = R.
Proof.
apply/setP=> e; apply/uniqueP/idP => [[Q [/set1P-> ]] //|eR].
by exists R; split=> // [|Q /set1P]; rewrite ?set11.
Qed.

Lemma once_image f s : {in s &, injective f} -> unique_union (f @: s) = once f s.
Proof.
move=> inj; apply/setP=> e;
  apply/uniqueP/onceP => [[_ [/imsetP[R Rs ->] eR only]]|[R [Rs eR only]]].
  by exists R; split=> // Q Qs eQ; apply: inj => //; apply: only eQ; apply: imset_f.
by exists (f R); split=> // [|_ /imsetP[Q Qs ->] /(only _ Qs)-> //]; apply: imset_f.
Qed.

Lemma eq_once f s e e' :
  (forall R, R \in s -> (e' \in f R) = (e \in R)) -> (e' \in once f s) = (e \in unique_union s).
Proof.
move=> same; rewrite !inE; congr (_ == 1); apply: eq_card => R; rewrite !inE.
by case Rs: (R \in s); rewrite //= same.
Qed.

Lemma unique_sum_of s : unique_union s \subset sum_of s.
Proof. by apply/subsetP=> e; rewrite !inE => /eqP->. Qed.

Lemma sum_of_cover s e : e \in sum_of s -> e \in cover s.
Proof. by rewrite inE => /odd_gt0/card_gt0P[R /setIdP[]]; apply: in_cover. Qed.

Lemma sum_of_sum s t : sum_of (sum s t) = sum (sum_of s) (sum_of t).
Proof.
apply/setP=> e; rewrite in_sum !inE -odd_sum; congr (odd _); apply: eq_card => R.
by rewrite in_set !in_sum !inE; case: (e \in R); rewrite ?andbT ?andbF.
Qed.

Lemma sum_of0 : sum_of set0 = set0 :> {set T}.
Proof. by rewrite -{1}(sum_self set0) sum_of_sum sum_self. Qed.

Lemma sum_of1 R : sum_of [set R] = R.
Proof.
apply/eqP; rewrite eqEsubset -{3}(unique_union1 R) unique_sum_of andbT.
by apply/subsetP=> e /sum_of_cover/coverP[Q /set1P->].
Qed.

Lemma sum_ofU1 R s : R \notin s -> sum_of (R |: s) = sum R (sum_of s).
Proof. by move/sum1 <-; rewrite sum_of_sum sum_of1. Qed.

End Families.
