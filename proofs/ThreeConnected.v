(* 3-connectivity in terms of the cycle space, and apart from coloops. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids.
Set Implicit Arguments.
Unset Strict Implicit.

(* A set times a scalar of GF(2). *)
Definition times (T : finType) (i : bool) (A : {set T}) := if i then A else set0.
Lemma in_times (T : finType) i (A : {set T}) e : (e \in times i A) = i && (e \in A).
Proof. by case: i; rewrite ?inE. Qed.

(* Decide a claim about one element by a truth table over the sets that it may lie in. *)
Ltac members := rewrite ?(in_sum, in_times, in_setU, in_setD, in_setI, in_setC, in_set1, in_set0).
Ltac table := members; repeat match goal with
  | |- context [?e \in ?A] => case: (e \in A); rewrite /=; try by []
  | |- context [?e == ?f] =>
      lazymatch type of e with bool => fail | _ => case: (e == f); rewrite /=; try by [] end
  end; by [].

Lemma absurdly (b : bool) : (~~ b -> False) -> b. Proof. by case: b => // /(_ isT). Qed.
Lemma in_eq (T : finType) (M : {set {set T}}) (A B : {set T}) : A = B -> A \in M -> B \in M.
Proof. by move->. Qed.

Section Basics.
Variable T : finType.
Implicit Types (A C D K W : {set T}) (M F s u : {set {set T}}) (a b c e x : T).

Lemma two_of a b A : a != b -> a \in A -> b \in A -> 1 < #|A|.
Proof. by move=> ab aA bA; apply/card_gt1P; exists a, b. Qed.

Lemma times_in M i C : binary M -> C \in M -> times i C \in M.
Proof. by case: i => // /zero_in. Qed.

Lemma inside_times M C K : circuit M C -> K \in M -> K \subset C -> exists i, K = times i C.
Proof.
case/circuitP=> _ _ least KM KC; have [->|K0] := eqVneq K set0; first by exists false.
by exists true; apply: least.
Qed.

Lemma sub_cover M C : C \in M -> C \subset cover M. Proof. exact: bigcup_sup. Qed.

Definition spans M F := forall C, C \in M -> exists2 s : {set {set T}}, s \subset F & sum_of s = C.

Lemma span_induction M F (P : {set T} -> Prop) : spans M F -> P set0 ->
  (forall D C, D \in F -> P C -> P (sum D C)) -> forall C, C \in M -> P C.
Proof.
move=> span P0 PS C /span[s + <-]; elim/set_induction: s => [|D s Ds IH]; first by rewrite sum_of0.
by rewrite subUset sub1set sum_ofU1 // => /andP[DF /IH]; apply: PS.
Qed.

(* The parts in W of the cycles have at most one nonzero sum between them. So W is a side of a
   1-separation or a 2-separation, if it and its complement are large enough. *)
Definition thin M W := forall C D, C \in M -> D \in M ->
  [|| C :&: W \in M, D :&: W \in M | sum C D :&: W \in M].
Definition simple M := forall C, C \in M -> #|C| <= 2 -> C = set0.

(* 3-connected, once the coloops are left out. A triangle counts, and so does the empty matroid. *)
Definition tight M := [/\ binary M, simple M &
  forall W, thin M W -> 1 < #|cover M :&: W| -> 1 < #|cover M :\: W| -> False].

Variable M : {set {set T}}.
Hypothesis bM : binary M.

Lemma sum_inE C D : C \in M -> (sum C D \in M) = (D \in M).
Proof. by move=> CM; apply/idP/idP=> /(sum_in bM CM); rewrite ?sumK. Qed.

Lemma thinI W S : (forall C, C \in M -> exists i, sum (C :&: W) (times i S) \in M) -> thin M W.
Proof.
move=> part C D /part[[] CS] /part[[] DS]; rewrite /= ?sum0 in CS DS; rewrite ?CS ?DS ?orbT //.
suff -> : sum C D :&: W = sum (sum (C :&: W) S) (sum (D :&: W) S) by rewrite sum_in ?orbT.
by apply/setP=> e; table.
Qed.

Lemma thinC W : thin M W -> thin M (~: W).
Proof.
have E C : C \in M -> (C :&: ~: W \in M) = (C :&: W \in M).
  by move=> CM; rewrite -(sum_inE _ CM); congr (_ \in M); apply/setP=> e; table.
by move=> th C D CM DM; rewrite !E ?th // sum_in.
Qed.

Hypothesis sM : simple M.

Lemma small_eq0 C a b : C \in M -> C \subset [set a; b] -> C = set0.
Proof.
by move=> CM /subset_leq_card le; apply: sM (leq_trans le _); rewrite // cards2 ltnS leq_b1.
Qed.

Lemma third C e a b : C \in M -> e \in C -> exists c, [/\ c \in C, c != a & c != b].
Proof.
move=> CM eC; have /subsetPn[c cC] : ~~ (C \subset [set a; b]).
  by apply: contraL eC => /(small_eq0 CM)->; rewrite inE.
by rewrite !inE => /norP[]; exists c.
Qed.

Lemma three_elements C e : C \in M -> e \in C -> 2 < #|C|.
Proof. by move=> CM; rewrite ltnNge; apply: contraL => /(sM CM)->; rewrite inE. Qed.

Lemma two_in C e x A : C \in M -> e \in C -> C :\ x \subset A -> 1 < #|A|.
Proof.
move=> CM eC /subset_leq_card; apply: leq_trans; rewrite -ltnS.
by apply: leq_trans (three_elements CM eC) _; rewrite (cardsD1 x C) -add1n leq_add2r leq_b1.
Qed.

Lemma triangle_circuit C : C \in M -> #|C| = 3 -> circuit M C.
Proof.
move=> CM three; apply/circuitP; split=> // [|D DM /set0Pn[e eD] DC];
  first by rewrite -card_gt0 three.
by apply/eqP; rewrite eqEcard DC three (three_elements DM eD).
Qed.

Lemma third_corner C a b : #|C| = 3 -> a \in C -> b \in C -> a != b ->
  exists c, [/\ c != a, c != b & forall e, (e \in C) = [|| e == a, e == b | e == c]].
Proof.
move=> three aC bC ab; have sub : [set a; b] \subset C by rewrite subUset !sub1set aC.
have /cards1P[c /setP E] : #|C :\: [set a;
  b]| == 1 by rewrite cardsD (setIidPr sub) cards2 ab three.
exists c; split=> [||e]; [move: (E c) | move: (E c) | move: (E e) (subset_at e sub)]; last by table.
all: by rewrite set11; table.
Qed.

Lemma only_triangle C : #|cover M| <= 3 -> C \in M -> C != set0 -> C = cover M.
Proof.
move=> small CM /set0Pn[e eC]; apply/eqP.
by rewrite eqEcard sub_cover // (leq_trans small (three_elements CM eC)).
Qed.

End Basics.

Section Tight.
Variables (T : finType) (M : {set {set T}}).
Hypothesis tM : tight M.
Implicit Types (A C D K W : {set T}) (F s u : {set {set T}}) (a b c e x : T).

Lemma tight_binary : binary M. Proof. by case: tM. Qed.
Lemma tight_simple : simple M. Proof. by case: tM. Qed.
Let bM := tight_binary.
Let sM := tight_simple.

Lemma not_thin W : thin M W -> 1 < #|cover M :&: W| -> 1 < #|cover M :\: W| -> False.
Proof. by case: tM => _ _; apply. Qed.

Lemma no_separator W a b : (forall C, C \in M -> C :&: W \in M) ->
  a \in cover M -> b \in cover M -> a \in W -> b \in W.
Proof.
move=> part /coverP[C CM aC] /coverP[D DM bD] aW; apply: absurdly => bW; apply: (@not_thin W).
- by move=> K K' /part->.
- apply: (two_in sM (part C CM) (e := a) (x := a)); first exact/setIP.
  by apply/subsetP=> e; move: (subset_at e (sub_cover CM)); table.
apply: (two_in sM (sum_in bM DM (part D DM)) (e := b) (x := b)); first by move: bD bW; table.
by apply/subsetP=> e; move: (subset_at e (sub_cover DM)); table.
Qed.

Definition parts a b C := (a \in C) (+) (b \in C).

(* No two elements are in series. *)
Lemma parting a b : 3 < #|cover M| -> a != b -> a \in cover M -> exists2 C, C \in M & parts a b C.
Proof.
move=> large ab aE; apply/exists_inP; apply: absurdly => /exists_inPn series.
have same C : C \in M -> (b \in C) = (a \in C) by move/series; rewrite /parts; table.
have bE : b \in cover M by case/coverP: aE => C CM; rewrite -same //; apply: in_cover.
have /setIidPr sub : [set a; b] \subset cover M by rewrite subUset !sub1set aE.
apply: (@not_thin [set a; b]); rewrite ?cardsD ?sub ?cards2 ?ab ?ltn_subRL //.
apply: (thinI bM (S := [set a; b])) => C /same E; exists (a \in C).
rewrite (_ : sum _ _ = set0) ?zero_in //; apply/setP=> e; members.
by case: (e =P a) => [->|_]; last case: (e =P b) => [->|_]; rewrite ?E ?andbF ?addbb.
Qed.

(* The elements that the rows u share with the other rows of F. *)
Definition shared F u := cover u :&: cover (F :\: u).

Lemma in_shared F u D D' e :
  D \in u -> D' \in F -> D' \notin u -> e \in D -> e \in D' -> e \in shared F u.
Proof.
by move=> Du D'F D'u eD eD'; rewrite inE (in_cover Du eD) (in_cover _ eD') // inE D'u.
Qed.

Lemma sharedP F u e : e \in shared F u ->
  exists D D', [/\ D \in u, D' \in F, D' \notin u, e \in D & e \in D'].
Proof. by case/setIP=> /coverP[D Du eD] /coverP[D' /setDP[D'F D'u] eD']; exists D, D'. Qed.

(* Lemma 10(d): two groups of rows share at least two elements. *)
Lemma two_shared F u D D' x : F \subset M -> set0 \notin F -> spans M F -> u \subset F ->
  D \in u -> D' \in F -> D' \notin u -> ~~ (shared F u \subset [set x]).
Proof.
move=> /subsetP FM F0 span /subsetP uF Du D'F D'u; apply/negP=> only.
have other Q : Q \in F -> Q \notin u -> Q :&: cover u \subset [set x].
  by move=> QF Qu; apply: subset_trans only; rewrite setIC setIS // sub_cover // inE Qu.
have some Q : Q \in F -> exists e, e \in Q by move=> QF; apply/set0Pn; apply: contraNneq F0 => <-.
have [[e eD] [e' eD']] := (some D (uF D Du), some D' D'F); apply: (@not_thin (cover u)).
- apply: (thinI bM (S := [set x])); apply: (span_induction span) => [|Q C QF [i CM]].
    by exists false; rewrite set0I sum0 zero_in.
  have [j QM] : exists j, sum (Q :&: cover u) (times j [set x]) \in M.
    have [Qu|/(other Q QF)] := boolP (Q \in u).
      by exists false; rewrite sum0 (setIidPl (sub_cover Qu)) FM.
    by rewrite subset1 => /orP[]/eqP->; [exists true | exists false]; rewrite sum_self zero_in.
  exists (j (+) i); move: (sum_in bM QM CM); congr (_ \in M).
  by apply/setP=> w; case: (i); case: (j); table.
- apply: (two_in sM (FM D (uF D Du)) eD (x := x)); apply/subsetP=> w.
  by move: (subset_at w (sub_cover Du)) (subset_at w (sub_cover (FM D (uF D Du)))); table.
apply: (two_in sM (FM D' D'F) eD' (x := x)); apply/subsetP=> w.
by move: (subset_at w (other D' D'F D'u)) (subset_at w (sub_cover (FM D' D'F))); table.
Qed.

End Tight.

(* Tutte's definition gives ours. *)
Lemma three_connected_tight (T : finType) (M : {set {set T}}) :
  binary M -> three_connected M -> 3 < #|T| -> tight M.
Proof.
move=> bM conn large.
have no2 (W : {set T}) : 1 < #|W| -> 1 < #|~: W| -> rank M setT + 2 <= rank M W + rank M (~: W).
  by move=> W2 W2'; have [_] := conn W; rewrite /separation W2 W2' -leqNgt.
split=> // [C CM small|W th in2 out2].
  apply/eqP; apply: absurdly => C0.
  have [W CW two] : exists2 W : {set T}, C \subset W & #|W| = 2.
    move: small; rewrite leq_eqVlt ltnS => /predU1P[|small]; first by exists C.
    have /set0Pn[e] : ~: C != set0.
      by rewrite -card_gt0 -(ltn_add2l #|C|) cardsC addn0 (leq_ltn_trans small) // 2?ltnW.
    rewrite inE => eC; exists (e |: C); rewrite ?subsetUr // cardsU1 eC; congr _.+1.
    by apply/eqP; rewrite eqn_leq small card_gt0.
  have r1 : rank M W <= 1.
    apply/bigmax_leqP=> I /andP[IW]; apply: contraR; rewrite -ltnNge -two => le.
    by apply: dependentI CM C0 _; have /eqP-> : I == W by rewrite eqEcard IW.
  have r2 : rank M (~: W) <= rank M setT.
    by apply/bigmax_leqP=> I /andP[_ free]; apply: leq_bigmax_cond; rewrite subsetT.
  have := no2 W; rewrite -[1 < #|~: W|](ltn_add2l #|W|) cardsC two => /(_ isT large).
  by move/leq_trans/(_ (leq_add r1 r2)); rewrite addnC leq_add2r.
pose N := [set C in M | C :&: W \in M].
have split : #|N| <= #|restrict M W| * #|restrict M (~: W)|.
  rewrite -cardsX; apply: leq_trans (leq_imset_card (fun p => sum p.1 p.2) _).
  apply/subset_leq_card/subsetP=> C /setIdP[CM CW]; apply/imsetP.
  exists (C :&: W, sum (C :&: W) C); rewrite /= ?sumK // !inE /= CW subsetIr sum_in //=.
  by apply/subsetP=> e; table.
have half : #|M :\: N| <= #|N|.
  have [->|[D]] := set_0Vmem (M :\: N); first by rewrite cards0.
  rewrite !inE andbC => /andP[DM]; rewrite DM /= => /negbTE DW.
  apply: leq_trans (leq_imset_card (sum D) _); apply/subset_leq_card/subsetP=> C.
  rewrite !inE andbC => /andP[CM]; rewrite CM /= => /negbTE CW; apply/imsetP.
  by exists (sum D C); rewrite ?sumK // inE sum_in //; move: (th D C DM CM); rewrite DW CW.
have : #|M| <= 2 * #|N|.
  by rewrite -(cardsID N M) mul2n -addnn leq_add // subset_leq_card ?subsetIr.
move/leq_trans/(_ (leq_mul (leqnn 2) split)).
rewrite card_space // !card_restrict // -expnD -expnS leq_exp2l // /corank leq_subLR.
have W2 : 1 < #|W| by apply: leq_trans in2 (subset_leq_card (subsetIr _ _)).
have W2' : 1 < #|~: W| by apply: leq_trans out2 (subset_leq_card _); rewrite setDE subsetIr.
rewrite -(cardsC W) -{1}(subnKC (rank_le M W)) -{1}(subnKC (rank_le M (~: W))) addnACA.
rewrite -addSnnS leq_add2r => /(leq_trans (no2 W W2 W2')).
by rewrite addn2 ltnn.
Qed.
