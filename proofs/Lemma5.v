(* Lemma 5 of rows.md, for families without a theta in the cut form of Menger.v. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Menger.
Set Implicit Arguments.
Unset Strict Implicit.

Section ThetaFree.
Variable T : finType.
Implicit Types (F G s t u M : {set {set T}}) (R Q : {set T}) (e x y : T).
Implicit Types (a b : {set T} -> bool) (X Y : T -> bool).

Definition degree s e := #|[set R in s | e \in R]|.

Lemma degree_subset s t e : s \subset t -> degree s e <= degree t e.
Proof.
by move=> /subsetP st; apply/subset_leq_card/subsetP=> R; rewrite !inE => /andP[/st->].
Qed.

(* ---- Lemma 5(b) ---- *)

(* Suppose that each nonempty proper subfamily covers some element once that t covers more often.
   Then t covers no element x three times, unless it has a theta. *)
Section Minimal.
Variables (t : {set {set T}}) (x : T) (R0 R1 R2 : {set T}).
Hypothesis minimal : forall u,
  u \proper t -> u != set0 -> ~~ (unique_union u \subset unique_union t).
Hypotheses (R0x : incident t (R0, x)) (R1x : incident t (R1, x)) (R2x : incident t (R2, x)).
Hypotheses (R01 : R0 != R1) (R02 : R0 != R2) (R12 : R1 != R2).

Lemma lone_element a Q Q' : Q \in t -> a Q -> Q' \in t -> ~~ a Q' ->
  exists y R R', [/\ incident t (R, y), incident t (R', y), a R, ~~ a R'
                   & forall S, incident t (S, y) -> a S -> S = R].
Proof.
move=> Qt aQ Q't aQ'; pose u := [set R in t | a R].
have ut : u \subset t by rewrite /u setIdE subsetIl.
have /subsetPn[y] : ~~ (unique_union u \subset unique_union t).
  apply: minimal; last by apply/set0Pn; exists Q; rewrite inE Qt.
  by apply/properP; split=> //; exists Q'; rewrite // inE Q't.
rewrite !inE => /cards1P[R E] more.
have only S : incident t (S, y) && a S = (S == R) by rewrite -in_set1 -E !inE andbAC.
have /andP[Ry aR] : incident t (R, y) && a R by rewrite only.
have /set0Pn[R'] : [set S in t | y \in S] :\ R != set0.
  by apply: contra more => /eqP none; rewrite (cardsD1 R) none cards0 inE [_ && _]Ry.
rewrite !inE -only => /andP[aR' R'y]; exists y, R, R'; split=> //.
  by rewrite [incident _ _]R'y in aR'.
by move=> S Sy aS; apply/eqP; rewrite -only Sy.
Qed.

Lemma no_three_edges a X p q r : cut t a X <= 2 -> uniq [:: p; q; r] ->
  incident t p -> incident t q -> incident t r ->
  crosses a X p -> crosses a X q -> crosses a X r -> False.
Proof.
move=> small /(@count_le_cut _ t a X) /= + ip iq ir cp cq cr.
by rewrite ip iq ir cp cq cr => /(_ isT)/leq_trans/(_ small).
Qed.

Lemma edge_at a X y R R' : incident t (R, y) -> incident t (R', y) -> a R -> ~~ a R' ->
  exists2 S, incident t (S, y) & crosses a X (S, y).
Proof.
by move=> Ry R'y aR aR'; case Xy: (X y); [exists R' | exists R]; rewrite // /crosses Xy ?addbT ?aR.
Qed.

(* Beyond a small cut that parts R0 from x, some other element y is covered just once. *)
Lemma lone_beyond a X : a R0 -> ~~ X x -> cut t a X <= 2 ->
  exists y R R', [/\ y != x, incident t (R, y) /\ incident t (R', y), ~~ a R, a R'
                   & forall S, incident t (S, y) -> ~~ a S -> S = R].
Proof.
move=> a0 Xx small; have cross S : a S -> crosses a X (S, x) by rewrite /crosses /= => ->.
have [Q [Qx aQ]] : exists Q, incident t (Q, x) /\ ~~ a Q.
  case a1: (a R1); last by exists R1; rewrite a1.
  case a2: (a R2); last by exists R2; rewrite a2.
  case: (no_three_edges small _ R0x R1x R2x); rewrite ?cross //.
  by rewrite /= !inE !xpair_eqE eqxx !andbT negb_or R01 R02.
have [[/= R0t _] [/= Qt _]] := (andP R0x, andP Qx).
have outside S : incident t (S, x) -> S != R0 -> ~~ a S.
  move=> Sx S0; apply/negP=> aS.
  have [y [R [R' [Ry R'y aR aR' only]]]] := lone_element R0t a0 Qt aQ.
  have [S' S'y cS'] := edge_at X Ry R'y aR aR'.
  apply: (no_three_edges small _ Sx R0x S'y); rewrite ?cross //.
  rewrite /= !inE !xpair_eqE (negbTE S0); have [E|] := eqVneq x y; rewrite ?andbF //.
  by rewrite -E in only; rewrite (only S) // (only R0) // eqxx in S0.
have [|y [R [R' [Ry R'y aR /negPn aR' only]]]] := @lone_element (negb \o a) Q R0 Qt aQ R0t.
  by rewrite negbK.
exists y, R, R'; split=> //; apply: contra_neq R12 => E; rewrite E in only.
by rewrite (only R1 R1x) 1?(only R2 R2x) //= outside // eq_sym.
Qed.

Lemma cut_at_least_two a X : a R0 -> ~~ X x -> 2 <= cut t a X.
Proof.
move=> a0 Xx; have [small|/ltnW//] := leqP (cut t a X) 2.
have [y [R [R' [yx [Ry R'y] aR aR' _]]]] := lone_beyond a0 Xx small.
have [S Sy cS] := edge_at X R'y Ry aR' aR.
have := @count_le_cut _ t a X [:: (S, y); (R0, x)].
by rewrite /= inE xpair_eqE (negbTE yx) andbF Sy R0x cS /crosses /= a0 /= Xx; apply.
Qed.

(* If the far side covers y just once, by R, then R can be brought over. *)
Lemma grow_cut a X y R R' : theta_free t -> (forall b Z, b R0 -> ~~ Z x -> 2 <= cut t b Z) ->
  a R0 -> ~~ X x -> cut t a X <= 2 -> y != x -> incident t (R, y) -> incident t (R', y) ->
  ~~ a R -> a R' -> (forall S, incident t (S, y) -> ~~ a S -> S = R) ->
  exists b Z, [/\ #|[set S | ~~ b S]| < #|[set S | ~~ a S]|, b R0, ~~ Z x & cut t b Z <= 2].
Proof.
move=> free two a0 Xx small yx Ry R'y aR aR' only.
pose Y e := (e == y) || X e; have Yx : ~~ Y x by rewrite negb_or eq_sym yx.
have edges q : incident t q -> crosses a Y q -> q = (R0, x) \/ q = (R, y).
  case: q => Q e Qe; rewrite /crosses /Y /=; have [E|ey] /= := eqVneq e y.
    by rewrite addbT E in Qe * => /(only _ Qe)->; right.
  move=> cQ; have [|Q0] := eqVneq (Q, e) (R0, x); first by left.
  have [S Sy cS] := edge_at X R'y Ry aR' aR.
  case: (no_three_edges small _ Sy Qe R0x) => //; last by rewrite /crosses /= a0.
  by rewrite /= !inE Q0 !xpair_eqE (eq_sym y e) (negbTE ey) (negbTE yx) !andbF.
have [b [Z [bR Zx small']]] := free R x (proj1 (andP Ry)).
exists (fun S => a S || b S), (fun e => Y e || Z e); split; rewrite ?a0 ?(negbTE Yx) //.
  apply/proper_card/properP; split.
    by apply/subsetP=> S; rewrite !inE negb_or => /andP[].
  by exists R; rewrite !inE ?bR ?orbT.
have Yy : Y y by rewrite /Y eqxx.
case b0: (b R0).
  apply: leq_trans small'; apply: leq_sum => q /edges.
  have [_ /(_ isT)[]->|c _] := boolP (crosses a Y q); rewrite /crosses /=.
  - by rewrite b0 (negbTE Zx) leq_b1.
  - by rewrite bR Yy orbT.
  by move: c; rewrite /crosses; case: (a _); case: (Y _).
have := two (fun S => a S && ~~ b S) (fun e => Y e && ~~ Z e).
rewrite a0 b0 (negbTE Yx) => /(_ isT isT) large; rewrite -(leq_add2l 2).
apply: leq_trans (leq_add large (leqnn _)) (leq_trans _ (leq_add (leqnn 2) small')).
rewrite -big_split /cut /crossing (bigD1 _ R0x) [X in _ <= _ + X](bigD1 _ R0x) /= [X in _ <=
  X]addnA.
apply: leq_add; first by rewrite /crosses /= a0 b0 (negbTE Yx) (negbTE Zx).
apply: leq_sum => q /andP[/edges + /eqP q0].
have [_ /(_ isT)[//|->]|c _] := boolP (crosses a Y q); rewrite /crosses /=.
  by rewrite bR Yy (negbTE aR); case: (Z y).
by move: c; rewrite /crosses; case: (a _); case: (Y _); case: (b _); case: (Z _).
Qed.

(* So the side of R0 could be grown for ever. *)
Lemma minimal_has_theta : ~ theta_free t.
Proof.
move=> free; have [a [X []]] := free R0 x (proj1 (andP R0x)).
have [n] := ubnP #|[set S | ~~ a S]|; elim: n a X => // n IH a X size_a a0 Xx small.
have [y [R [R' [yx [Ry R'y] aR aR' only]]]] := lone_beyond a0 Xx small.
have [b [Z [less]]] := grow_cut free cut_at_least_two a0 Xx small yx Ry R'y aR aR' only.
exact/IH/(leq_trans less).
Qed.

End Minimal.

(* Without a theta, the unique union of a nonempty family contains the sum of a nonempty subfamily:
   a minimal one whose unique union stays inside covers each element at most twice. *)
Lemma sum_in_unique_union s : theta_free s -> s != set0 ->
  exists t, [/\ t \subset s, t != set0 & sum_of t \subset unique_union s].
Proof.
move=> free s0; pose P t := (t != set0) && (unique_union t \subset unique_union s).
have [|t /minsetP[/andP[t0 ts] least] sub] := @minset_exists _ P s; first by rewrite /P s0 subxx.
exists t; split=> //; apply: subset_trans (ts); apply/subsetP=> x; rewrite !inE.
have [|/card_gt2P[R0 [R1 [R2 [[]]]]]] := leqP #|[set R in t | x \in R]| 2.
  by case: #|_| => [|[|[]]].
rewrite !inE => R0x R1x R2x [R01 R12]; rewrite eq_sym => R02.
case: (@minimal_has_theta t x R0 R1 R2) => //; last exact: theta_free_subset free.
move=> u; rewrite properEneq => /andP[ut sub'] u0; apply: contra ut => inside.
by apply/eqP/least => //; rewrite /P u0 (subset_trans inside).
Qed.

Lemma one_small m n k : m + n <= k -> k <= 4 -> m <= 2 \/ n <= 2.
Proof.
move=> /leq_trans le /le; have [|m3] := leqP m 2; [by left | have [|n3] := leqP n 2; [by right|]].
by move/(leq_trans (leq_add m3 n3)).
Qed.

Lemma cutU1 R G a X : R \notin G -> cut (R |: G) a X = \sum_(e in R) (a R (+) X e) + cut G a X.
Proof. by move=> RG; rewrite !cut_rows big_setU1. Qed.

(* An element in at most two rows is the end of no theta. *)
Lemma cut_off_degree F R e : degree F e <= 2 -> cut_off F R e.
Proof.
move=> small; exists (fun _ => true), (fun z => z != e); rewrite eqxx cut_card; split=> //.
apply: leq_trans small; apply: leq_trans (leq_imset_card (fun Q => (Q, e)) _).
apply/subset_leq_card/subsetP=> -[Q z]; rewrite inE /crosses /= negbK => /andP[+ /eqP E].
by rewrite E => Qe; apply/imsetP; exists Q; rewrite // inE.
Qed.

(* ---- Lemma 5(c) ---- *)

(* G has no theta even with a further link between x and y. *)
Definition linked_free G x y :=
  forall R e, R \in G -> exists a X, [/\ a R, ~~ X e & cut G a X + (X x (+) X y) <= 2].

Lemma linked_freeW G x y : [set x; y] \notin G -> theta_free ([set x; y] |: G) -> linked_free G x y.
Proof.
move=> new free R e RG; have [a [X [aR Xe small]]] := free R e (setU1r _ RG).
exists a, X; split=> //; apply: leq_trans small; rewrite cutU1 // addnC leq_add2r.
have [->|xy] := eqVneq x y; first by rewrite addbb.
by rewrite big_setU1 ?inE // big_set1; case: (a _); case: (X x); case: (X y).
Qed.

Definition together (links : seq (T * T)) X := all (fun link => X link.1 == X link.2) links.

(* The cuts can be chosen to avoid the link, and any others that they avoid already. *)
Lemma keep_together G links x y R e :
  (forall w, exists a X, [/\ a R, ~~ X w, together links X & cut G a X + (X x (+) X y) <= 2]) ->
  exists a X, [/\ a R, ~~ X e, together ((x, y) :: links) X & cut G a X <= 2].
Proof.
move=> free; have both (op : bool -> bool -> bool) X Y :
    together links X -> together links Y -> together links (fun z => op (X z) (Y z)).
  by move=> /allP tX /allP tY; apply/allP=> l ll; rewrite (eqP (tX l ll)) (eqP (tY l ll)).
have [a [X [aR [/negbTE Xx /negbTE Xy] tX small]]] :
    exists a X, [/\ a R, ~~ X x /\ ~~ X y, together links X & cut G a X <= 2].
  have [a [X [aR Xx tX]]] := free x; rewrite (negbTE Xx).
  case Xy: (X y); rewrite ?addn0 ?addn1 => small; last by exists a, X; rewrite Xy.
  have [b [Y [bR Yy tY]]] := free y; rewrite (negbTE Yy).
  case Yx: (Y x); rewrite ?addn0 ?addn1 => small'; last by exists b, Y; rewrite Yx.
  exists (fun Q => a Q && b Q), (fun z => X z && Y z); rewrite aR (negbTE Xx) Xy both //;
    split=> //.
  apply: leq_trans (leq_trans (crossing_submodular _ a b X Y) (@leq_add _ _ 1 1 small small')).
  exact: leq_addl.
case Xe: (X e); last by exists a, X; rewrite /= Xx Xy Xe.
have [b [Y [bR Ye tY]]] := free e.
case E: (Y x (+) Y y); rewrite ?addn0 ?addn1 ?ltnS => small'; last first.
  by exists b, Y; rewrite /= -negb_add E.
have [le|] := one_small (crossing_meet_less (incident G) a b X Y) (leq_add small (leq_add small'
  small')).
  by do 2!eexists; split; last exact: le; rewrite /= ?Xx ?Xy ?Xe ?aR ?both.
rewrite -crossingC => le; do 2!eexists; split; last exact: le;
  rewrite /= ?Xx ?Xy ?Xe ?aR ?bR ?Ye //.
exact: (both (fun i j => ~~ (i && ~~ j))).
Qed.

Section Group.
Variables (F G : {set {set T}}) (x y : T).
Hypothesis shared : forall Q Q' z,
  Q \in G -> Q' \in F :\: G -> z \in Q -> z \in Q' -> z \in [set x; y].

(* A cut of the group that keeps x with y is a cut of the whole family. *)
Lemma extend_cut a X R e : R \in G -> X x = X y -> a R -> (e \in cover G) || ~~ X x -> ~~ X e ->
  cut G a X <= 2 -> cut_off F R e.
Proof.
move=> RG same aR eG Xe small.
exists (fun Q => if Q \in G then a Q else X x), (fun z => if z \in cover G then X z else X x).
rewrite RG; split=> //; first by case: ifP eG.
apply: leq_trans (leq_trans (cut_subset a X (subsetIr F G)) small).
rewrite !cut_rows (big_setID G) /= addnC big1 ?add0n => [|Q QF].
  apply: leq_sum => Q /setIP[_ QG]; apply: leq_sum => z zQ.
  by rewrite QG (subsetP (bigcup_sup Q QG)).
apply: big1 => z zQ; case/setDP: (QF) => _ /negbTE->.
case: ifP => [/bigcupP[Q' Q'G zQ']|_]; last by rewrite addbb.
by case/set2P: (shared Q'G QF zQ' zQ) => ->; rewrite same addbb.
Qed.

Lemma group_cut_off R e : linked_free G x y -> R \in G -> cut_off F R e.
Proof.
move=> free RG.
have [w|a [X [aR Xe /andP[/eqP same _] small]]] :=
  @keep_together G [::] x y R (if e \in cover G then e else x).
  by have [a [X []]] := free R w RG; exists a, X.
have [eG|eG] := boolP (e \in cover G); first by rewrite eG in Xe; apply: (@extend_cut a X);
  rewrite ?eG.
rewrite (negbTE eG) in Xe; have /negbTE Xy : ~~ X y by rewrite -same.
apply: (@extend_cut a (fun z => (z != e) && X z)); rewrite ?(negbTE Xe) ?Xy ?eqxx ?andbF ?orbT //.
apply: leq_trans small; apply: leq_sum => q /andP[QG zQ]; rewrite /crosses.
by case: eqP eG => // <- /bigcupP[]; exists q.1.
Qed.

End Group.

(* ---- Lemma 5(d) ---- *)

Section Merge.
Variables (G : {set {set T}}) (R1 R2 : {set T}) (x : T).
Hypotheses (R12 : R1 != R2) (x1 : x \in R1) (x2 : x \in R2) (xG : x \notin cover G).
Let F := R1 |: (R2 |: G).

(* The edges of a cut other than the two at x. *)
Let d := crossing (fun q => incident F q && (q.2 != x)).

Lemma not_in_rest R : x \in R -> R \notin G.
Proof. by move=> xR; apply: contra xG => RG; apply/bigcupP; exists R. Qed.

Lemma off_x_rows a X :
  d a X = \sum_(e in R1 :\ x) (a R1 (+) X e) + (\sum_(e in R2 :\ x) (a R2 (+) X e) + cut G a X).
Proof.
have -> : d a X = \sum_(R in F) \sum_(e in R :\ x) (a R (+) X e).
  by rewrite pair_big_dep; apply: eq_bigl => q; rewrite [_ \in _ :\ _]in_setD1 andbA andbAC.
rewrite !big_setU1 ?in_setU1 ?(negbTE R12) ?not_in_rest //= cut_rows; congr (_ + (_ + _)).
apply: eq_bigr => R RG; apply: eq_bigl => e; rewrite !inE; case: eqP => //= ->.
by apply/esym/(contraTF (@not_in_rest R)).
Qed.

Lemma cut_at_x a X : cut F a X = (a R1 (+) X x) + (a R2 (+) X x) + d a X.
Proof.
rewrite !cutU1 ?in_setU1 ?(negbTE R12) ?not_in_rest // off_x_rows.
by rewrite (big_setD1 x x1) (big_setD1 x x2) /= -[_ + _ + cut _ _ _]addnA addnACA.
Qed.

Lemma cut_together R e : theta_free F -> R \in F ->
  exists a X, [/\ a R, ~~ X e, a R1 = a R2 & d a X <= 2].
Proof.
move=> free RF.
have off Q : Q \in F -> exists a X, [/\ a Q, ~~ X e & (a R1 (+) a R2) + d a X <= 2].
  case/(free Q e)=> a [X [aQ Xe small]]; exists a, X; split=> //; apply: leq_trans small.
  by rewrite cut_at_x leq_add2r; case: (a R1); case: (a R2); case: (X x).
have [a [X [aR Xe]]] := off R RF; case Ea: (a R1 (+) a R2); rewrite ?add1n ?ltnS => small;
  last first.
  by exists a, X; split=> //; case: (a R1) (a R2) Ea => [] [].
have [|b [Y [bQ Ye small']]] := off (if a R1 then R2 else R1); first by case: ifP;
  rewrite !inE eqxx ?orbT.
have union : d (fun Q => a Q || b Q) (fun z => X z || Y z) <= 2 ->
    exists a X, [/\ a R, ~~ X e, a R1 = a R2 & d a X <= 2].
  move=> le; do 2!eexists; split; last exact: le; rewrite /= ?aR ?(negbTE Xe) //.
  by case: (a R1) (a R2) Ea bQ => [] [] // _ ->.
move: small'; case Eb: (b R1 (+) b R2); rewrite ?add1n ?add0n ?ltnS => small'.
  apply/union/(leq_trans _ (leq_trans (crossing_submodular _ a b X Y) (leq_add small small'))).
  exact: leq_addr.
have [b1 b2] : b R1 /\ b R2 by case: (a R1) bQ Eb; case: (b R1); case: (b R2).
case bR: (b R); first by exists b, Y; rewrite b1 b2.
have [/union//|le] := one_small (crossing_union_less _ a b X Y) (leq_add small' (leq_add small
  small)).
by do 2!eexists; split; last exact: le; rewrite /= ?aR ?bR ?b1 ?b2 ?andbF ?(negbTE Xe).
Qed.

Lemma theta_free_merge : theta_free F -> theta_free (sum R1 R2 |: G).
Proof.
move=> free; set S := sum R1 R2; have [SG|SG] := boolP (S \in G).
  by apply: theta_free_subset free; rewrite subUset sub1set /F !in_setU1 SG !orbT setUA subsetUr.
move=> R e RS; have [|a [X [aR Xe same small]]] := @cut_together (if R == S then R1 else R) e free.
  by move: RS; rewrite /F !in_setU1; case: (R == S) => /= [|->]; rewrite ?eqxx ?orbT.
exists (fun Q => a (if Q == S then R1 else Q)), X; split=> //; apply: leq_trans small.
rewrite cutU1 // off_x_rows addnA eqxx -same; apply: leq_add.
  rewrite [X in X <= _]big_mkcond [X in _ <= X + _]big_mkcond [X in _ <= _ + X]big_mkcond
    -big_split.
  apply: leq_sum => z _; rewrite !inE; case: eqP => [->|_]; first by rewrite x1 x2.
  by case: (z \in R1); case: (z \in R2); case: (_ (+) _).
by apply: leq_sum => q /andP[QG _]; rewrite /crosses; case: eqP SG => // <-; rewrite QG.
Qed.

Lemma theta_free_part : R1 :&: R2 = [set x] -> sum R1 R2 \notin G ->
  theta_free (sum R1 R2 |: G) -> theta_free F.
Proof.
set S := sum R1 R2 => /setP meet SG free R e RF; have [->|ex] := eqVneq e x.
  apply: cut_off_degree; apply: (@leq_trans #|[set R1; R2]|); last by rewrite cards2 R12.
  apply/subset_leq_card/subsetP=> Q; rewrite !inE => /andP[+ /not_in_rest/negbTE QG].
  by rewrite QG orbF.
pose merged Q := if Q \in G then Q else S.
have [|a [X [aR Xe small]]] := free (merged R) e.
  by rewrite /merged in_setU1; case: ifP => [->|]; rewrite ?eqxx ?orbT.
exists (a \o merged), (fun z => if z == x then a S else X z); rewrite (negbTE ex); split=> //.
apply: leq_trans small; rewrite cut_at_x off_x_rows cutU1 //= eqxx.
rewrite /merged !(negbTE (not_in_rest _)) // addbb add0n addnA; apply: leq_add.
  rewrite [X in _ <= X]big_mkcond [X in X + _ <= _]big_mkcond [X in _ + X <= _]big_mkcond
    -big_split.
  apply: leq_sum => z _; move: (meet z); rewrite !inE; case: (z == x) => //=.
  by case: (z \in R1); case: (z \in R2); case: (_ (+) _).
apply: leq_sum => q /andP[QG zQ]; rewrite /crosses /= QG.
by case: eqP zQ => // -> /not_in_rest; rewrite QG.
Qed.

End Merge.

(* ---- The same, for thetas as paths ---- *)

Lemma theta_free_system M F : binary M -> cycle_basis M F -> theta_free F -> system M F.
Proof.
move=> bM [FM unique] free; have inM s : s \subset F -> sum_of s \in M.
  by move=> sF; apply/sum_of_in/(subset_trans sF).
have inj : {in powerset F &, injective (@sum_of T)}.
  move=> s t; rewrite !inE => sF tF E; have [u [_ only]] := unique _ (inM s sF).
  by rewrite -(only s) // (only t).
split=> [|R /(subsetP FM)/(member_cycle bM)//|s sF s0].
  apply/esym/corankE; rewrite // -card_powerset -(card_in_imset inj); apply: eq_card => C.
  by apply/idP/imsetP=> [/unique[s [[sF <-] _]]|[s + ->]]; [exists s;
    rewrite ?inE | rewrite inE => /inM].
have [t [ts t0 inside]] := sum_in_unique_union (theta_free_subset sF free) s0.
have tF := subset_trans ts sF; apply: dependentI (inM t tF) _ inside.
by apply: contra_neq t0; rewrite -sum_of0; apply: inj; rewrite inE ?sub0set.
Qed.

Lemma groups_no_theta F (group : {set T} -> nat) x y : [set x; y] \notin F ->
  (forall R Q e, R \in F -> Q \in F -> group R != group Q -> e \in R :&: Q -> e \in [set x; y]) ->
  (forall i, ~ has_theta ([set x; y] |: [set R in F | group R == i])) -> ~ has_theta F.
Proof.
move=> new shared free; apply/menger=> R e RF.
apply: (@group_cut_off F [set Q in F | group Q == group R] x y); last by rewrite inE RF /=.
  move=> Q Q' z; rewrite ![_ \in _ :\: _]inE ![_ \in [set _ in F | _]]inE => /andP[QF /eqP<-].
  case/andP=> + Q'F zQ zQ'; rewrite Q'F => /(shared _ _ _ Q'F QF); apply; exact/setIP.
by apply/linked_freeW/menger/free; rewrite inE (negbTE new).
Qed.

Lemma merge_no_theta F R Q x : R != Q -> [set S in F | x \in S] = [set R; Q] ->
  let merged := sum R Q |: (F :\: [set R; Q]) in
  (~ has_theta F -> ~ has_theta merged) /\
  (R :&: Q = [set x] -> sum R Q \notin F -> ~ has_theta merged -> ~ has_theta F).
Proof.
move=> RQ E /=; set G := F :\: _.
have /setIdP[RF xR] : R \in [set S in F | x \in S] by rewrite E set21.
have /setIdP[QF xQ] : Q \in [set S in F | x \in S] by rewrite E set22.
have xG : x \notin cover G by apply/coverP=> -[S /setDP[SF]]; rewrite -E inE SF => /negP.
have EF : F = R |: (Q |: G).
  by rewrite setUA -{1}(setID F [set R; Q]) (setIidPr _) // subUset !sub1set RF.
split=> [/menger free|meet new /menger free]; apply/menger.
  by apply: (theta_free_merge RQ xR xQ xG); rewrite -EF.
by rewrite EF; apply: (theta_free_part RQ xR xQ xG meet _ free); rewrite inE (negbTE new) andbF.
Qed.

End ThetaFree.
