(* Lemma 17 of thetas.md: the page of a row at an element that lies in three or more rows. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Menger Lemma5 ThreeConnected Lemma10.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pages.
Variable T : finType.
Implicit Types (F a : {set {set T}}) (D Q : {set T}) (x v w : T).

Lemma third_row F x Q Q' : 2 < degree F x -> exists D, [/\ D \in F, x \in D, D != Q & D != Q'].
Proof.
move=> many; have /subsetPn[D] : ~~ ([set R in F | x \in R] \subset [set Q; Q']).
  by apply: contraL many => /subset_leq_card le;
    rewrite -leqNgt (leq_trans le) // cards2 ltnS leq_b1.
by rewrite !inE => /andP[? ?] /norP[]; exists D.
Qed.

Lemma three_rows F x D1 D2 D3 : incident F (D1, x) -> incident F (D2, x) -> incident F (D3, x) ->
  D1 != D2 -> D2 != D3 -> D3 != D1 -> 2 < degree F x.
Proof. by move=> *; apply/card_gt2P; exists D1, D2, D3; rewrite !inE. Qed.

(* The rows a are a page with the ends x and v, and Q is its row through x. *)
Record page F x Q v a : Prop := Page {
  page_sub : a \subset F;
  page_row : Q \in a;
  page_start : x \in Q;
  page_once : forall D, D \in a -> x \in D -> D = Q;
  page_end : v \in unique_union a;
  page_ends : v != x;
  page_crowded : 2 < degree F v;
  page_shared : shared F a \subset [set x; v] }.

Lemma page_leaves F x Q v a D D' w : page F x Q v a ->
  D \in a -> D' \in F -> D' \notin a -> w \in D -> w \in D' -> w = x \/ w = v.
Proof. by move=> /page_shared/subsetP sub *; apply/set2P/sub/(@in_shared _ F a D D'). Qed.

Variables (M F : {set {set T}}) (x : T).
Hypotheses (tM : tight M) (sysF : system M F) (many : 2 < degree F x).

Lemma other_shared a D D' v : a \subset F -> D \in a -> D' \in F -> D' \notin a ->
  exists w Q Q', [/\ w != v, Q \in a, Q' \in F :\: a, w \in Q & w \in Q'].
Proof.
move=> aF Da D'F D'a.
have /subsetPn[w] := two_shared tM v (rows_in tM sysF) (rows_neq0 tM sysF) (rows_span tM sysF) aF
  Da D'F D'a.
by case/sharedP=> Q [Q' [Qa Q'F Q'a wQ wQ']]; rewrite inE; exists w, Q, Q'; rewrite inE Q'a.
Qed.

Lemma page_exists Q : theta_free F -> Q \in F -> x \in Q -> exists v a, page F x Q v a.
Proof.
move=> free QF xQ; have Qx : incident F (Q, x) by apply/andP.
have two_edges (a : {set T} -> bool) (X : T -> bool) : a Q -> ~~ X x -> cut F a X <= 2 ->
    exists v D D', [/\ v != x, incident F (D, v), incident F (D', v), a D & ~~ a D'].
  move=> aQ Xx small; have [D' D'F aD'] : exists2 D', D' \in F & ~~ a D'.
    have [D1 [D1F xD1 D1Q _]] := third_row Q Q many;
      have [D2 [D2F xD2 D2Q D21]] := third_row Q D1 many.
    case a1: (a D1); last by exists D1; rewrite ?a1.
    case a2: (a D2); last by exists D2; rewrite ?a2.
    case: (@no_three_edges _ F a X (D2, x) (D1, x) (Q, x) small);
      rewrite /incident /crosses /= ?a1 ?a2 ?aQ ?D1F ?D2F //.
    by rewrite !inE !xpair_eqE eqxx !andbT negb_or D21 D2Q.
  have [|||v [D [D'' [vx]]]] := @other_shared [set D in F | a D] Q D' x _ _ D'F;
    rewrite ?inE ?QF ?D'F //.
    by rewrite setIdE subsetIl.
  case/andP=> DF aD /andP[+ D''F] vD vD''; rewrite D''F => aD''.
  by exists v, D, D''; rewrite /incident DF D''F.
have two (a : {set T} -> bool) (X : T -> bool) : a Q -> ~~ X x -> 2 <= cut F a X.
  move=> aQ Xx; have [small|/ltnW//] := leqP (cut F a X) 2.
  have [v [D [D' [vx Dv D'v aD aD']]]] := two_edges a X aQ Xx small.
  have [S Sv cS] := edge_at X Dv D'v aD aD'; have := @count_le_cut _ F a X [:: (S, v); (Q, x)].
  by rewrite /= inE xpair_eqE (negbTE vx) andbF Sv Qx cS /crosses /= aQ /= Xx; apply.
have [a [X []]] := free Q x QF; have [n] := ubnP #|[set S | ~~ a S]|.
elim: n a X => // n IH a X size_a aQ Xx small.
have [v [D [D' [vx Dv D'v aD aD']]]] := two_edges a X aQ Xx small.
have [/existsP[D'' /and3P[D''v aD'' other]]|/existsPn lone] :=
  boolP [exists S, [&& incident F (S, v), ~~ a S & S != D']]; last first.
  have [|b [Z [less]]] := grow_cut Qx free two aQ Xx small vx D'v Dv aD' aD.
    by move=> S Sv aS; move: (lone S); rewrite Sv aS negbK => /eqP.
  exact/IH/(leq_trans less).
have cQ : crosses a X (Q, x) by rewrite /crosses aQ.
have same S S' w : incident F (S, w) -> crosses a X (S, w) -> incident F (S',
  v) -> crosses a X (S', v) ->
    (S, w) = (S', v) \/ (S, w) = (Q, x).
  move=> Sw cS S'v cS'; have [|ne1] := eqVneq (S, w) (S', v); first by left.
  have [|ne2] := eqVneq (S, w) (Q, x); first by right.
  case: (no_three_edges small _ Sw S'v Qx) => //.
  by rewrite /= !inE negb_or ne1 ne2 xpair_eqE (negbTE vx) andbF.
have Xv : ~~ X v.
  apply/negP=> Xv; have [||[/eqP]|[_ /eqP]] := same D'' D' v D''v _ D'v;
    by rewrite /crosses /= ?Xv ?addbT ?(negbTE other) ?(negbTE vx).
have {}same S w : incident F (S, w) -> crosses a X (S, w) -> (S, w) = (D, v) \/ (S, w) = (Q, x).
  by move=> Sw cS; apply: same; rewrite // /crosses aD.
exists v, [set S in F | a S]; split=> //.
- by rewrite setIdE subsetIl.
- exact/setIdP.
- move=> S /setIdP[SF aS] xS; have [||[_ E]|[]//] := same S x;
    rewrite /incident /crosses ?SF ?aS //.
  by rewrite E eqxx in vx.
- case/andP: Dv => /= DF vD; apply/uniqueP; exists D; split; rewrite ?inE ?DF //.
  move=> S /setIdP[SF aS] vS; have [||[]//|[_ E]] := same S v;
    rewrite /incident /crosses ?SF ?aS //.
  by rewrite E eqxx in vx.
- by apply: (three_rows Dv D''v D'v) => //;
    [apply: contraNneq aD'' => <- | apply: contraNneq aD' => ->].
apply/subsetP=> w /sharedP[S [S' [/setIdP[SF aS] S'F + wS wS']]]; rewrite inE S'F => aS'.
have [||S'' /same h /h[][_ ->]] := @edge_at _ F a X w S S' _ _ aS aS';
  by rewrite /incident ?SF ?S'F ?set21 ?set22.
Qed.

(* Different rows through x lie in disjoint pages. *)
Lemma pages_disjoint Q1 v1 a1 Q2 v2 a2 D : page F x Q1 v1 a1 -> page F x Q2 v2 a2 ->
  D \in a1 -> D \in a2 -> Q1 = Q2.
Proof.
move=> P1 P2 D1 D2; apply/eqP; apply: absurdly => Q12.
have inner Q v a Q' v' a' : page F x Q v a -> page F x Q' v' a' -> Q != Q' -> D \in a :&: a' ->
    forall S, S \in F -> v \in S -> S \in a'.
  move=> P P' QQ' Da; have Qa' : Q \notin a' by apply: contra QQ' => /(page_once P')->;
    rewrite ?(page_start P).
  have [||w [S [S' [wv' /setIP[Sa Sa'] /setDP[S'F out] wS wS']]]] :=
    @other_shared _ D Q v' _ Da (subsetP (page_sub P) Q (page_row P)).
  - by rewrite subIset ?(page_sub P).
  - by rewrite inE (negbTE Qa') andbF.
  have wx : w != x by apply: contraNneq Qa' => E; rewrite -(page_once P Sa) -?E.
  have inside S1 : S1 \in F -> w \in S1 -> S1 \in a'.
    move=> S1F wS1; apply: absurdly => S1a'.
    by case: (page_leaves P' Sa' S1F S1a' wS wS1) => /eqP; apply/negP.
  rewrite inE inside // andbT in out.
  by case: (page_leaves P Sa S'F out wS wS') => [/eqP|<-//]; rewrite (negbTE wx).
have [Q3 [Q3F xQ3 Q31 Q32]] := third_row Q1 Q2 many.
have [|||w [S [S' [/eqP wx /setUP Sa /setDP[S'F]]]]] := @other_shared (a1 :|: a2) D Q3 x _ _ Q3F.
- by rewrite subUset (page_sub P1) (page_sub P2).
- by rewrite inE D1.
- by apply/setUP=> -[/(page_once P1)|/(page_once P2)] /(_ xQ3)/eqP; apply/negP.
rewrite inE => /norP[out1 out2] wS wS'; case: Sa => Sa.
  case: (page_leaves P1 Sa S'F out1 wS wS') => // E.
  by rewrite (inner _ _ _ _ _ _ P1 P2) -?E // inE D1 in out2.
case: (page_leaves P2 Sa S'F out2 wS wS') => // E.
by rewrite (inner _ _ _ _ _ _ P2 P1) -?E 1?eq_sym // inE D2 in out1.
Qed.

End Pages.
