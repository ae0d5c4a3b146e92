(* Lemma 1: a system is a hitting set. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids.
Set Implicit Arguments.
Unset Strict Implicit.

(* In the 0/1 matrix r on P and Q, any nonempty set of rows has a column with a single 1 in them. *)
Definition peels (I J : finType) (r : I -> J -> bool) (P : {set I}) (Q : {set J}) :=
  forall s : {set I}, s \subset P -> s != set0 -> exists2 j, j \in Q & #|[set i in s | r i j]| = 1.

(* Such a matrix is at least as wide as it is high. If it is square, its transpose is one too. *)
Lemma triangular (I J : finType) (r : I -> J -> bool) P Q :
  peels r P Q -> #|P| <= #|Q| /\ (#|Q| <= #|P| -> peels (fun j i => r i j) Q P).
Proof.
have [n] := ubnP #|P|; elim: n P Q => // n IH P Q small peel.
have [->|P0] := eqVneq P set0.
  by rewrite cards0 leqn0 cards_eq0; split=> // /eqP-> t; rewrite subset0 => ->.
have [j jQ /singleP[i /setIdP[iP rij] only]] := peel P (subxx P) P0.
have other k : k \in P :\ i -> ~~ r k j.
  by case/setD1P=> ki kP; apply: contra ki => rkj; apply/eqP/only/setIdP.
move: small; rewrite (cardsD1 i P) (cardsD1 j Q) iP jQ !add1n !ltnS => small.
have [|wide square] := IH (P :\ i) (Q :\ j) small.
  move=> s sP s0; have [l lQ one] := peel s (subset_trans sP (subD1set P i)) s0.
  exists l; rewrite // !inE lQ andbT; have /singleP[k /setIdP[ks rkl] _] := one.
  by apply: contraNneq (other k (subsetP sP k ks)) => <-.
split=> // /square back t tQ t0; have [|t1] := eqVneq (t :\ j) set0.
  move/eqP; rewrite setD_eq0 subset1 (negPf t0) orbF => /eqP->; exists i => //.
  by apply/singleP; exists j => [|l /setIdP[/set1P]]; rewrite // !inE eqxx.
have [k kP <-] := back _ (setSD _ tQ) t1; exists k; first by case/setD1P: kP.
by apply: eq_card => l; rewrite !inE; case: eqP => // ->; rewrite (negPf (other k kP)) andbF.
Qed.

Section Lemma1.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (B R Z : {set T}) (F s : {set {set T}}) (e : T) (f : {set T} -> {set T}).

Definition unique_unions_dependent F :=
  forall s, s \subset F -> s != set0 -> dependent M (unique_union s).
Definition hitting F :=
  forall Z, Z != set0 -> coindependent M Z -> exists2 R, R \in F & #|R :&: Z| = 1.

Let meet R Z : [set e in Z | e \in R] = R :&: Z. Proof. same_set. Qed.

Lemma rows_peel F B :
  unique_unions_dependent F -> independent M B -> peels (fun R e => e \in R) F (~: B).
Proof.
move=> dep iB s sF s0; have /subsetPn[e] : ~~ (unique_union s \subset B).
  by apply: contra iB => /dependentS; apply; apply: dep.
by rewrite inE => /eqP one eB; exists e; rewrite ?inE.
Qed.

Lemma columns_peel F B : hitting F -> basis M setT B -> peels (fun e R => e \in R) (~: B) F.
Proof.
move=> hit bB Z ZB Z0; have /(coindependentP bM) cZ := basis_isolating bB ZB.
by have [R RF one] := hit Z Z0 cZ; exists R; rewrite ?meet.
Qed.

Lemma at_most_corank F : unique_unions_dependent F -> #|F| <= corank M.
Proof.
move=> dep; have [B bB] := basis_exists M setT; have [_ iB _] := bB.
by rewrite -(card_cobasis bM bB); case: (triangular (rows_peel dep iB)).
Qed.

Lemma system_hitting F : system M F -> hitting F.
Proof.
case=> size _ dep Z Z0 /(coindependentP bM) iso.
have [B [bB _ ZB]] := basis_avoiding bM iso (independent0 M) (sub0set _); have [_ iB _] := bB.
have [_] := triangular (rows_peel dep iB); rewrite (card_cobasis bM bB) size.
by case/(_ (leqnn _) Z ZB Z0) => R RF; rewrite meet; exists R.
Qed.

Lemma hitting_system F :
  #|F| <= corank M -> (forall R, R \in F -> is_cycle M R) -> hitting F -> system M F.
Proof.
move=> size cyc hit; split=> // [|s sF s0].
  have [B bB] := basis_exists M setT; have [] := triangular (columns_peel hit bB).
  by rewrite (card_cobasis bM bB) => large _; apply/eqP; rewrite eqn_leq size.
apply: contraT => /(basis_extend (subsetT _))[B bB sB].
have [_] := triangular (columns_peel hit bB); rewrite (card_cobasis bM bB).
case/(_ size s sF s0) => e /setCP eB one; case: eB.
by apply: (subsetP sB); rewrite inE one.
Qed.

(* Rows are often changed by a map f. Dependent unique unions keep their images apart. *)
Lemma once_injective f F :
  (forall s, s \subset F -> s != set0 -> dependent M (once f s)) -> {in F &, injective f}.
Proof.
move=> dep R Q RF QF E; have pair : [set R; Q] \subset F by rewrite subUset !sub1set RF.
have [e /onceP[P [Ps eP only]]] := dependent_nonempty (dep _ pair (nonempty (set21 R Q))).
have eR : e \in f R by case/set2P: Ps eP => ->; rewrite ?E.
by rewrite (only R) ?set21 // (only Q) ?set22 -?E.
Qed.

Lemma image_system f F :
  #|F| = corank M -> (forall R, R \in F -> is_cycle M (f R)) ->
  (forall s, s \subset F -> s != set0 -> dependent M (once f s)) -> system M (f @: F).
Proof.
move=> size cyc dep; have inj := once_injective dep.
split=> [|_ /imsetP[R /cyc ? ->] //|t tF]; first by rewrite card_in_imset.
pose s := [set R in F | f R \in t]; have sF : s \subset F by apply/subsetP=> R /setIdP[].
have -> : t = f @: s.
  apply/setP=> Q; apply/idP/imsetP => [Qt|[R /setIdP[_ ?] -> //]].
  by have /imsetP[R RF E] := subsetP tF Q Qt; exists R; rewrite // inE RF -E.
by rewrite imset_eq0 once_image; [apply: dep | apply: sub_in2 inj; apply/subsetP].
Qed.

End Lemma1.
