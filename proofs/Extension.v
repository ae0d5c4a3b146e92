(* Adding the missing vectors of a line. A 2-separation of M/f gives a cut through f. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids ThreeConnected Bridges Lemma21.
Set Implicit Arguments.
Unset Strict Implicit.

Section Extension.
Variable T : finType.
Implicit Types (M N : {set {set T}}) (C D K P W : {set T}) (a b f w y : T).

(* N is M with an element y for the sum of P, unless M has one already. *)
Record extends M N P y : Prop := Extends {
  extends_tight : tight N;
  extends_sub : M \subset N;
  extends_path : sum P [set y] \in N;
  extends_only : forall C, C \in N -> sum C (times (y \in C :\: cover M) (sum P [set y])) \in M }.

Lemma extends_old M N P y C : extends M N P y -> (C \in M) = (C \in N) && (C \subset cover M).
Proof.
case=> _ /subsetP sub _ only; apply/idP/andP=> [CM|[/only + CE]]; first by rewrite sub ?sub_cover.
by move: CE; rewrite -setD_eq0 => /eqP->; rewrite inE sum0.
Qed.

Lemma extends_cover M N P y : P \subset cover M -> extends M N P y -> cover N \subset y |: cover M.
Proof.
move=> PE [_ _ _ only]; apply/subsetP=> w /coverP[C /only/sub_cover/(subset_at w)].
by move: (subset_at w PE); table.
Qed.

Lemma extension M P : tight M -> P \subset cover M -> P \notin M -> #|cover M| < #|T| ->
  exists N y, extends M N P y.
Proof.
move=> tM PE PM spare; have bM := tight_binary tM; have sM := tight_simple tM.
have [/existsP[y KM]|/existsPn missing] := boolP [exists y, sum P [set y] \in M].
  exists M, y; split=> // C CM; move: (sub_cover CM); rewrite -setD_eq0 => /eqP->.
  by rewrite inE sum0.
have /set0Pn[y] : ~: cover M != set0 by rewrite -card_gt0 -(ltn_add2l #|cover M|) cardsC addn0.
rewrite inE => yE; pose K := sum P [set y].
have off C : C \subset cover M -> (y \in C) = false by move/subsetP=> sub;
  apply: contraNF yE => /sub.
have yK : y \in K by rewrite in_sum off // set11.
have [N inN] : exists N, forall C, (C \in N) = (sum C (times (y \in C) K) \in M).
  by exists [set C | sum C (times (y \in C) K) \in M] => C; rewrite inE.
have MN C : C \in M -> C \in N by move=> CM; rewrite inN off ?sum0 ?sub_cover.
have KN : K \in N by rewrite inN yK sum_self zero_in.
have bN : binary N.
  split=> [|C D]; first exact/MN/zero_in.
  rewrite !inN => CM DM; move: (sum_in bM CM DM); apply: in_eq; apply/setP=> w; clearbody K; table.
have sN : simple N.
  move=> C; rewrite inN; case yC: (y \in C) => /=; last by rewrite sum0; apply: sM.
  rewrite (cardsD1 y) yC (_ : sum C K = sum P (C :\ y)); last first.
    by apply/setP=> w; rewrite /K; members; case: (w =P y) => [->|_]; rewrite ?yC; table.
  rewrite ltnS leq_eqVlt ltnS leqn0 cards_eq0 => + /orP[/cards1P[a E]|/eqP E]; rewrite E ?sum0.
    by rewrite (negbTE (missing a)).
  by rewrite (negbTE PM).
have NE : cover N \subset y |: cover M.
  apply/subsetP=> w /coverP[C]; rewrite inN => /sub_cover/(subset_at w).
  by move: (subset_at w PE); rewrite /K; table.
exists N, y; split=> // [||C]; [|exact/subsetP|by rewrite in_setD yE inN].
split=> // W; wlog yW : W / y \in W.
  move=> H; have [|yW th in2 out2] := boolP (y \in W); first exact: H.
  by apply: (H (~: W) _ (thinC bN th)); rewrite -?setDE // ?(setDE _ (~: W)) ?setCK // inE.
move=> th /card_gt1P[a0 [b0 [a0W b0W ab0]]] out2.
have [a /setIP[aE aW]] : exists a, a \in cover M :&: W.
  have old w : w \in cover N :&: W -> w != y -> w \in cover M :&: W by move: (subset_at w NE);
    table.
  have [E|] := eqVneq a0 y; last by exists a0; apply: old.
  by exists b0; rewrite old // -E eq_sym.
apply: (not_thin tM (W := W)).
- have back C : C \in M -> (C :&: W \in N) = (C :&: W \in M).
    by move=> CM; rewrite inN off ?sum0 // subIset // (sub_cover CM).
  by move=> C D CM DM; rewrite -!back ?sum_in // th ?MN.
- rewrite ltnNge; apply/negP=> /card_le1_eqP one; case/coverP: (aE) => C CM aC.
  have small D w : w \in D :&: W -> D :&: W \notin N.
    move=> wD; apply/negP=> DN; have [c [cD cy /eqP[]]] := third sN y a DN wD.
    by apply: one; [move: aE aW | move: cD cy (subset_at c NE) (subset_at c (sub_cover DN))]; table.
  move: (th C K (MN C CM) KN);
    rewrite (negbTE (small C a _)) 1?(negbTE (small K y _)) ?in_setI ?aC ?yK //=.
  by apply/negP/(small _ y); rewrite in_setI in_sum yK off ?sub_cover.
apply: leq_trans out2 _; apply/subset_leq_card/subsetP=> w; move: (subset_at w NE); members.
by case: (w =P y) => [->|_]; move: yW; table.
Qed.

(* W holds two elements that are not parallel in M/f. *)
Definition wide M f W := exists a b,
  [/\ a \in W :&: cover M :\ f, b \in W :&: cover M :\ f, a != b & [set f; a; b] \notin M].

Lemma cut_of_separation M f W : tight M -> f \in cover M -> #|cover M| + 2 <= #|T| -> f \notin W ->
  thin (contract M [set f]) W -> wide M f W -> wide M f (~: W) ->
  exists N L X Y, [/\ tight N /\ is_cut N L X Y, f \in L, #|cover N| <= #|cover M| + 2,
    cover N \subset L :|: cover M & forall C, (C \in M) = (C \in N) && (C \subset cover M)].
Proof.
move=> tM fE; rewrite !addn2 => spare fW th wideW wideC; have bM := tight_binary tM.
have cutf C : (C :\ f) :&: W = C :&: W.
  by apply/setP=> w; members; case: (w =P f) => [->|_]; move: fW; table.
have lifts S : S \in contract M [set f] -> exists i, sum S (times i [set f]) \in M.
  case/imsetP=> C CM ->; exists (f \in C); move: CM; apply: in_eq; apply/setP=> w; members.
  by case: (w =P f) => [->|_]; table.
have [/exists_inP[C0 C0M out]|/exists_inPn none] :=
  boolP [exists C in M, C :&: W \notin contract M [set f]]; last first.
  case: (not_thin tM (W := W)); first by apply: (thinI bM (S := [set f])) => C /none/negPn/lifts.
    by case: wideW => a [b [aW bW ab _]]; apply: (two_of ab); [move: aW | move: bW]; table.
  by case: wideC => a [b [aW bW ab _]]; apply: (two_of ab); [move: aW | move: bW]; table.
pose P := C0 :&: W; have PE : P \subset cover M by rewrite subIset // (sub_cover C0M).
have PM i : sum P (times i [set f]) \notin M.
  apply: contra out => /(in_contract [set f]); apply: in_eq; rewrite -cutf; apply/setP=> w;
    rewrite /P; case: (i); table.
have [|M1 [y ext1]] := extension tM PE _ (ltnW spare); first by rewrite -[P]sum0 (PM false).
have E1 := extends_cover PE ext1; have sub1 := extends_sub ext1.
have size1 : #|cover M1| <= #|cover M|.+1.
  by apply: leq_trans (subset_leq_card E1) _; rewrite cardsU1 -add1n leq_add2r leq_b1.
have PfE : sum P [set f] \subset cover M by rewrite sum_sub ?sub1set.
have PfE1 := subset_trans PfE (coverS sub1).
have [|N [z ext2]] := extension (extends_tight ext1) PfE1 _ (leq_ltn_trans size1 spare).
  by move: (PM true); rewrite (extends_old _ ext1) PfE andbT.
have E2 := extends_cover PfE1 ext2; have /subsetP sub2 := extends_sub ext2.
have tN := extends_tight ext2; have bN := tight_binary tN; have sN := tight_simple tN.
have KyN := sub2 _ (extends_path ext1); have KzN := extends_path ext2.
have old C : (C \in M) = (C \in N) && (C \subset cover M).
  rewrite (extends_old _ ext1) (extends_old _ ext2) -andbA; congr (_ && _).
  by apply/andb_idl=> /subset_trans; apply; apply: coverS.
pose L := [set f; y; z]; pose L' := sum [set f] (sum [set y] [set z]).
have L'N : L' \in N by move: (sum_in bN KyN KzN); apply: in_eq; apply/setP=> w; rewrite /L';
  clearbody P; table.
have small : #|L| <= 3 by rewrite /L setUC cardsU1 cards2; case: (_ \notin _); case: (_ != _).
have large : 2 < #|L'|.
  have /set0Pn[w] : L' != set0 by apply/eqP=> /(congr1 (fun S : {set T} => odd #|S|));
    rewrite !odd_sum !cards1 cards0.
  exact: three_elements L'N.
have /eqP EL : L' == L.
  by rewrite eqEcard (leq_trans small large) andbT; apply/subsetP=> w; rewrite /L /L'; table.
rewrite EL in L'N large; have inL w : (w \in L) = [|| w == f, w == y | w == z] by rewrite !inE orbA.
clear L' EL; clearbody L; have fL : f \in L by rewrite inL eqxx.
have NE : cover N \subset L :|: cover M.
  by apply/subsetP=> w; move: (subset_at w E1) (subset_at w E2); members; rewrite inL; table.
have EN : cover M \subset cover N by apply/coverS/subsetP=> C; rewrite old => /andP[].
have leaves S : wide M f S -> S :&: cover M :\: L != set0.
  case=> a [b [aS bS ab]]; apply: contra; rewrite setD_eq0 => /subsetP sub.
  case/setD1P: aS => af /[dup] /sub aL /setIP[_ aE];
    case/setD1P: bS => bf /[dup] /sub bL /setIP[_ bE].
  have /eqP E : [set f; a; b] == L.
    rewrite eqEcard !subUset !sub1set fL aL bL (leq_trans small) //.
    by rewrite setUC cardsU1 cards2 !inE (negbTE bf) (eq_sym b) (negbTE ab) (eq_sym f) af.
  by rewrite old {1}E L'N !subUset !sub1set fE aE.
exists N, L, (W :&: cover M :\: L), (~: W :&: cover M :\: L); split=> //; last first.
  by apply: leq_trans (subset_leq_card E2) _; rewrite cardsU1 (leq_add (leq_b1 _) size1).
split=> //; split; rewrite ?leaves //; first by apply/eqP; rewrite eqn_leq small.
  by move=> w; move: (subset_at w NE) (subset_at w EN) (subset_at w (sub_cover L'N)); table.
pose good C := (C :&: (W :&: cover M :\: L)) :\: L \in contract N L.
have bC := binary_contract bN L.
have add C D : good C -> good (sum D C) = good D by rewrite /good sumI sumD sumC; apply: sum_inE.
have like C K : K \in N -> K :\: L = (C :&: W) :\: L -> good C.
  move=> KN E; move: (in_contract L KN); apply: in_eq; apply/setP=> w; move/eqP: (eq_at w E).
  by move: (subset_at w NE) (subset_at w (sub_cover KN)); table.
have goodP i C : C :\: L = P :\: L -> good (times i C).
  case: i => [E|_]; last by apply: (like _ set0 (zero_in bN)); rewrite set0I.
  by apply: (like _ _ KyN); apply/setP=> w; move/eqP: (eq_at w E); rewrite /P /=; members;
    rewrite inL; table.
move=> C /(extends_only ext2)/(extends_only ext1); set C' := sum (sum C _) _ => C'M.
suff : good C'.
  by rewrite /C' !add ?goodP //; apply/setP=> w; clearbody P; members; rewrite inL; table.
have near D : D :&: W \in contract M [set f] -> good D.
  case/imsetP=> K; rewrite old => /andP[KN _] E; apply: (like _ _ KN); rewrite E.
  by apply/setP=> w; members; rewrite inL; table.
move: (th _ _ (in_contract _ C'M) (in_contract _ C0M)); rewrite -sumD !cutf (negbTE out) /=.
case/orP=> /near //; rewrite add //.
by apply: (like _ _ KyN); apply/setP=> w; rewrite /P; members; rewrite inL; table.
Qed.

End Extension.
