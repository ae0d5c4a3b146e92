(* Lemmas 11 and 13 of three-sums.md: the rows of a system at a separating triangle. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Paper Menger Lemma5.
From CycleSystems Require Import ThreeConnected Bridges Lemma10 Lemma21 Splitting Theorem16 Moves.
Set Implicit Arguments.
Unset Strict Implicit.

Section ThreeSums.
Variables (T : finType) (M F : {set {set T}}).
Hypotheses (tM : tight M) (sysF : system M F).
Implicit Types (C D K L Q R X Y : {set T}) (s t u : {set {set T}}) (e v w x y z : T).
Let bM := tight_binary tM.
Let FM := rows_in tM sysF.
Let row_old R (RF : R \in F) := sub_cover (row_in tM sysF RF).

Lemma rows_independent : independent_rows F.
Proof.
move=> s sF /set0Pn[R /(system_dependent sysF sF)/dependent_nonempty[e]].
by move/(subsetP (unique_sum_of s))/nonempty.
Qed.

(* By Lemma 10(c), no row crosses a separating triangle. *)
Lemma row_side L X Y R : is_cut M L X Y -> R \in F -> (R \subset X :|: L) || (R \subset Y :|: L).
Proof.
move=> cutL RF; have /subsetP LM := sub_cover (cut_in cutL).
have /card_gt0P[f fL] : 0 < #|L| by rewrite (cut_three cutL).
have [cr|] := boolP (crossing_row F X Y R).
  have [||l [/LM-> //]] := crossing_end tM tM sysF fL (LM f fL) _ _ cutL cr; last exact: subsetUr.
  by move=> C; apply/esym/andb_idr/sub_cover.
rewrite /crossing_row RF /= negb_and !negbK => /pred2P[] E; apply/orP; [right | left].
all: by apply/subsetP=> w; move: (eq_at w E) (subset_at w (row_old RF)) (cut_parts cutL w); table.
Qed.

(* The system of the side S. The side owns L, or has it as a row, if its rows span L. *)
Definition side_rows L S := if L \in span (inside F S) then inside F S else L |: inside F S.

Section Lemma11.
Variables L X Y : {set T}.
Hypothesis cutL : is_cut M L X Y.
Let G := inside F (X :|: L).
Let GF : G \subset F := restrict_sub F _.

Lemma sum_of_inside s (S : {set T}) : {in s, forall R, R \subset S} -> sum_of s \subset S.
Proof. by move=> /bigcupsP; apply/subset_trans/sum_of_covered. Qed.

Lemma side_sum s : s \subset G -> sum_of s \subset X :|: L.
Proof. by move=> /subsetP sG; apply: sum_of_inside => R /sG/setIdP[]. Qed.

(* If rows sum to a cycle of one side, then those of the other side sum to zero or to L. *)
Lemma far_terms s : s \subset F -> sum_of s \subset X :|: L ->
  exists i, sum_of (s :\: G) = times i L.
Proof.
move=> sF inX; apply: (inside_times (cut_circuit tM cutL)).
  exact/(sum_of_in bM)/(subset_trans (subsetDl _ _))/(subset_trans sF).
have inY : sum_of (s :\: G) \subset Y :|: L.
  apply: sum_of_inside => R /setDP[/(subsetP sF) RF]; rewrite inE RF /= => /negbTE out.
  by move: (row_side cutL RF); rewrite out.
apply/subsetP=> w; move: (subset_at w inX) (subset_at w inY) (cut_parts cutL w).
by rewrite (sum_of_split s G); move: (subset_at w (side_sum (subsetIr s G))); table.
Qed.

Lemma side_rows_span : L \in span (side_rows L (X :|: L)).
Proof. by rewrite /side_rows; case: ifP => // _; apply/span_row/setU11. Qed.

Lemma inside_side_rows : G \subset side_rows L (X :|: L).
Proof. by rewrite /side_rows; case: ifP => // _; apply: subsetUr. Qed.

Lemma side_rows_sub : side_rows L (X :|: L) \subset L |: G.
Proof. by rewrite /side_rows; case: ifP => // _; apply: subsetUr. Qed.

Theorem lemma11 : system (restrict M (X :|: L)) (side_rows L (X :|: L)).
Proof.
have LM := cut_in cutL; have inM : L |: G \subset restrict M (X :|: L).
  apply/subsetP=> R /setU1P[->|/setIdP[/(subsetP FM) RM sub]]; apply/restrictP => //.
  by rewrite subsetUr.
have sub := subset_trans side_rows_sub inM.
apply: (spanning_system (binary_restrict bM _) sub) => [C /restrictP[CM]|s sS s0].
  case: (rows_span tM sysF CM) => s sF <- /(far_terms sF)[i E]; apply/spanP.
  rewrite (sum_of_split s G) E; apply: (sum_in (binary_span _)).
    by apply/spanP; exists (s :&: G); rewrite // subIset ?inside_side_rows ?orbT.
  exact: times_in (binary_span _) side_rows_span.
rewrite dependent_restrict (setIidPl _); last first.
  apply: subset_trans (unique_sum_of s) (sum_of_inside _).
  by move=> R /(subsetP sS)/(subsetP sub)/restrictP[].
have [_ _ dep] := sysF; have [sG|sG] := boolP (s \subset G); first exact/dep/s0/(subset_trans sG).
move: sS; rewrite /side_rows; case: ifPn => [_|foreign sS]; first by rewrite (negbTE sG).
have s'G : s :\ L \subset G by rewrite subDset.
have Ls : L \in s.
  by case/subsetPn: sG => R Rs; case/setU1P: (subsetP sS R Rs) => [<-|->].
(* The other side owns L, and its rows t stand in for L. *)
pose t := terms F L; have tF : t \subset F := terms_sub F L.
have sumt : sum_of t = L := sum_terms bM sysF FM LM.
have oncet : unique_union t = L := terms_circuit bM sysF FM (cut_circuit tM cutL).
have far R : R \in t -> R \notin G.
  have [|[] E] := far_terms tF; first by rewrite sumt subsetUr.
    rewrite -(independent_sums rows_independent (subset_trans (subsetDl t G) tF) tF) ?sumt //.
    by case/setDP.
  case/negP: foreign; apply/spanP; exists (t :&: G); rewrite ?subsetIr //.
  by rewrite -sumt (sum_of_split t G) E sum0.
apply: (dependentS (X := unique_union (s :\ L :|: t))); last first.
  apply: dep; first by rewrite subUset tF (subset_trans s'G).
  rewrite setU_eq0; apply/nandP; right; apply: contra_neq (circuit_neq0 (cut_circuit tM cutL)).
  by move=> t0; rewrite -sumt t0 sum_of0.
apply/subsetP=> w once; have /uniqueP[R [Rst wR only]] := once.
have [wt|wt] := boolP (w \in cover t).
  have wL : w \in L by rewrite -oncet (unique_sub (subsetUr _ _) once).
  apply/uniqueP; exists L; split=> // Q Qs wQ; apply/eqP; apply: contraT => QL.
  have Qs' : Q \in s :\ L by apply/setD1P.
  case/coverP: wt => D Dt wD; case/negP: (far D Dt).
  by rewrite (only D) -?(only Q) ?(subsetP s'G) // inE ?Dt ?Qs' ?orbT.
apply/uniqueP; exists R; split=> // [|Q Qs wQ].
  by case/setUP: Rst => [/setD1P[]//|/in_cover/(_ wR)]; rewrite (negbTE wt).
apply: (only _ _ wQ); rewrite in_setU in_setD1 Qs andbT; case: eqP wQ => // ->.
by rewrite -{1}sumt => /sum_of_cover; rewrite (negbTE wt).
Qed.

End Lemma11.

Section Lemma13.
Variable L : {set T}.
Hypotheses (LM : L \in M) (three : #|L| = 3).
Local Notation bridge := (bridge M L).
Let bN := binary_contract bM L.

Definition meets e R := (R \in F) && [exists w in R, w \in bridge e].

Lemma meets_line e : ~~ meets e L.
Proof. by apply/andP=> -[_ /exists_inP[w wL /bridge_off]]; rewrite wL. Qed.

Lemma bridge_cover e w : w \in bridge e -> w \in cover M.
Proof.
rewrite /Bridges.bridge -lock inE => /existsP[C /and3P[/circuit_in/imsetP[K KM ->] _]].
by case/setDP=> /(in_cover KM).
Qed.

Lemma row_bridge e R : meets e R -> R \subset bridge e :|: L.
Proof.
case/andP=> RF /exists_inP[v vR ve]; apply/subsetP=> w wR; apply: contraT => out.
have off x : (x \in bridge e) ==> (x \notin L) && (x \in cover M).
  by apply/implyP=> ue; rewrite (bridge_off ue) (bridge_cover ue).
have cutL : is_cut M L (bridge e) (cover M :\: bridge e :\: L).
  split=> // [||x|]; [exact: nonempty ve | | | exact: bridge_apart].
    by apply: (nonempty (e := w)); move: out (subset_at w (row_old RF)) wR; table.
  by move: (off x) (subset_at x (sub_cover LM)); table.
case/orP: (row_side cutL RF) => [/subsetP/(_ w wR)|/(subset_at v)]; first by rewrite (negbTE out).
by move: (off v) ve vR; table.
Qed.

Lemma one_bridge e f R : meets e R -> meets f R -> bridge e = bridge f.
Proof.
move=> /row_bridge/subsetP sub /andP[_ /exists_inP[w /sub + wf]].
by rewrite inE (negbTE (bridge_off wf)) orbF => /(bridge_eq bM)<-; apply: bridge_eq.
Qed.

(* Lemma 13(a): the rows that meet a bridge are connected by the elements of that bridge. *)
Lemma bridge_rows_connected e (a : {set T} -> bool) D D' : meets e D -> meets e D' -> a D ->
  ~~ a D' ->
  exists w Q Q', [/\ w \in bridge e, incident F (Q, w), incident F (Q', w), a Q & ~~ a Q'].
Proof.
move=> /andP[DF /exists_inP[v vD ve]] /andP[D'F /exists_inP[v' v'D' v'e]] aD aD'.
pose A := [set w in bridge e | [exists Q in F, a Q && (w \in Q)]].
have [/exists_inP[Q' Q'F /andP[aQ' /set0Pn[w /setIP[wQ' /setIdP[we]]]]]|/exists_inPn none] :=
  boolP [exists Q in F, ~~ a Q && (Q :&: A != set0)].
  by case/exists_inP=> Q QF /andP[aQ wQ]; exists w, Q, Q'; rewrite /incident /= QF Q'F.
have inA Q w : Q \in F -> a Q -> w \in Q -> (w \in A) = (w \in bridge e).
  by move=> QF aQ wQ; rewrite inE andb_idr // => _; apply/exists_inP; exists Q; rewrite ?aQ.
have apartA : apart M L A.
  apply: (span_induction (rows_span tM sysF)) => [|Q C QF]; first by rewrite set0I set0D zero_in.
  rewrite sumI sumD; apply: (sum_in bN); move: (none Q QF).
  have [aQ _|_ /negPn/eqP->] := boolP (a Q); last by rewrite set0D zero_in.
  apply: in_eq (@bridge_apart _ M L bM e Q (subsetP FM Q QF)); congr (_ :\: _).
  by apply/setP=> w; rewrite !in_setI; apply: andb_id2l => /(inA Q w QF aQ).
case/negP: (none D' D'F); rewrite aD'; apply: (nonempty (e := v')); rewrite in_setI v'D'.
by apply: (apart_bridge apartA (a := v)); rewrite ?(inA D) ?(bridge_eq bM ve).
Qed.

Definition reaches e x := [exists R, meets e R && (x \in R)].

Lemma reaches_two e x : L \in F -> e \in cover M -> e \notin L ->
  exists y, [/\ y != x, y \in L & reaches e y].
Proof.
move=> LF /coverP[C CM eC] eL; pose u := [set R | meets e R].
have /coverP[D /(subsetP (terms_sub F C)) DF eD] := cover_terms bM sysF FM CM eC.
have [|||y /sharedP[Q [Q' [+ Q'F + yQ yQ']]]] := subsetPn
  (@two_shared _ M tM F u D L x FM (rows_neq0 tM sysF) (rows_span tM sysF) _ _ LF _).
- by apply/subsetP=> R; rewrite inE => /andP[].
- by rewrite inE /meets DF; apply/exists_inP; exists e; rewrite // bridge_self // (in_cover CM).
- by rewrite inE meets_line.
rewrite !inE => mQ mQ' yx; exists y; split=> //; last by apply/existsP; exists Q; rewrite mQ.
case/setUP: (subsetP (row_bridge mQ) y yQ) => // ye; case/negP: mQ'.
by rewrite /meets Q'F; apply/exists_inP; exists y.
Qed.

(* A cut that parts two elements that a bridge reaches has an edge at a row of that bridge. *)
Lemma bridge_edge e x y (a : {set T} -> bool) (Z : T -> bool) : reaches e x -> reaches e y ->
  Z y -> ~~ Z x -> exists q, [/\ incident F q, crosses a Z q & meets e q.1].
Proof.
move=> /existsP[D' /andP[mD' xD']] /existsP[D /andP[mD yD]] Zy Zx.
have [[DF _] [D'F _]] := (andP mD, andP mD').
case aD: (a D); last by exists (D, y); rewrite /incident /crosses /= DF aD.
case aD': (a D'); first by exists (D', x); rewrite /incident /crosses /= D'F aD'.
have [w [Q [Q' [we Qw Q'w aQ aQ']]]] := bridge_rows_connected mD mD' aD (negbT aD').
have [S Sw cS] := edge_at Z Qw Q'w aQ aQ'; exists (S, w); split=> //.
by case/andP: Sw => /= SF wS; rewrite /meets SF; apply/exists_inP; exists w.
Qed.

Lemma two_bridges_theta e f x y z : L \in F -> bridge e != bridge f ->
  [/\ x \in L, y \in L & z \in L] -> [/\ y != x, z != x & z != y] ->
  reaches e x -> reaches e y -> reaches f x -> reaches f z -> False.
Proof.
move=> LF ef [xL yL zL] [yx zx zy] ex ey fx fz.
have [a [Z [aL Zx small]]] := tight_theta_free tM sysF x LF.
have edge g w : w \in L -> reaches g x -> reaches g w ->
    exists q, [/\ incident F q, crosses a Z q & q = (L, w) \/ meets g q.1].
  move=> wL gx gw; case Zw: (Z w).
    by have [q [? ? ?]] := bridge_edge a gx gw Zw Zx; exists q; split=> //; right.
  by exists (L, w); rewrite /incident /crosses /= LF aL Zw; split=> //; left.
have [[p [Fp cp Ep]] [q [Fq cq Eq]]] := (edge e y yL ex ey, edge f z zL fx fz).
have off g r w : meets g r.1 -> r != (L, w) by apply: contraTneq => ->; apply: meets_line.
apply: (@no_three_edges _ F a Z p q (L, x) small); rewrite // /incident /crosses /= ?LF ?aL //.
rewrite !inE negb_or andbT -andbA; apply/and3P; split.
- case: Ep Eq => [->|mp] [->|mq]; [by rewrite xpair_eqE eqxx eq_sym | | exact: off mp |].
    by rewrite eq_sym (off f).
  by apply: contra_neq ef => E; rewrite E in mp; apply: one_bridge mp mq.
- by case: Ep => [->|/off//]; rewrite xpair_eqE eqxx.
by case: Eq => [->|/off//]; rewrite xpair_eqE eqxx.
Qed.

End Lemma13.

Theorem lemma13b L X Y : is_cut M L X Y -> L \in F -> exists2 e, e \in L & exposed F e.
Proof.
move=> cutL LF; have [LM three /set0Pn[e eX] /set0Pn[f fY] place apartX] := cutL.
apply/exists_inP; apply: absurdly => /exists_inPn hidden.
have /and4P[eM eL fM fL] : [&& e \in cover M, e \notin L, f \in cover M & f \notin L].
  by move: (place e) (place f) eX fY; table.
have fe : bridge M L f != bridge M L e.
  apply/eqP=> E; have := bridge_self bM fM fL; rewrite E => /(apart_bridge apartX eX).
  by move: (place f) fY; table.
have two g : g \in cover M -> g \notin L -> exists x y z,
    [/\ [/\ x \in L, y \in L & z \in L], [/\ y != x, z != x & z != y],
        forall w, w \in L -> [|| w == x, w == y | w == z], reaches L g x & reaches L g y].
  move=> gM gL; have [x [_ xL gx]] := reaches_two LM three g LF gM gL.
  have [y [yx yL gy]] := reaches_two LM three x LF gM gL.
  have [|z [zx zy inL]] := third_corner three xL yL; first by rewrite eq_sym.
  by exists x, y, z; split=> // [|w]; rewrite ?(inL z) ?(inL w) ?eqxx ?orbT.
(* So the bridge that reaches the third corner is always the same one. *)
have all3 g w : g \in cover M -> g \notin L -> w \in L -> reaches L g w.
  move=> gM gL; have [x [y [z [[xL yL zL] [yx zx zy] inL gx gy]]]] := two g gM gL.
  case/inL/or3P=> /eqP-> //; have [R /andP[RF /andP[zR RL]]|none] :=
    pickP (fun R => [&& R \in F, z \in R & R != L]); last first.
    case/negP: (hidden z zL); apply/uniqueP; exists L; split=> // R RF zR.
    by move: (none R); rewrite RF zR => /negbFE/eqP.
  have /subsetPn[h hR hL] : ~~ (R \subset L).
    apply: contra RL => sub; apply/eqP/(circuit_min (cut_circuit tM cutL) _ sub).
    exact/circuit_dependent/(row_circuit tM sysF).
  have hM := subsetP (row_old RF) h hR; have hz : reaches L h z.
    by apply/existsP; exists R; rewrite /meets RF zR andbT; apply/exists_inP; exists h;
      rewrite ?bridge_self.
  have [E|gh] := eqVneq (bridge M L g) (bridge M L h); first by rewrite /reaches /meets E.
  have [v [/negbTE vz /inL]] := reaches_two LM three z LF hM hL; rewrite vz orbF => /pred2P[]-> hv.
    by case: (@two_bridges_theta L LM three g h x y z).
  by case: (@two_bridges_theta L LM three g h y x z) => //; rewrite eq_sym.
have [x [y [z [inL neq _ fx fy]]]] := two f fM fL; have [xL _ zL] := inL.
by apply: (two_bridges_theta LM three LF fe inL neq fx fy); apply: all3.
Qed.

End ThreeSums.

(* A 3-connected matroid has no coloop. *)
Lemma three_connected_cover (T : finType) (M : {set {set T}}) :
  binary M -> three_connected M -> 1 < #|T| -> cover M = setT.
Proof.
move=> bM conn large; apply/setP=> e; rewrite inE; apply: contraNT (conn [set e]).1 => eM.
have same : restrict M (~: [set e]) = M.
  apply/setP=> C; rewrite inE; apply: andb_idr => CM; rewrite subsetC sub1set inE.
  by apply: contra eM; apply: in_cover.
have := corank_restrict bM (~: [set e]); have := rank_le M (~: [set e]).
have := rank_le M setT; have := rank_le M [set e].
rewrite same /corank /separation cardsC1 cards1 cardsT /=.
case: #|T| large => // n /= n0 one le le' E; rewrite -ltnS n0 addn1 ltnS /=.
apply: leq_trans (leq_add one (leqnn _)) _.
by rewrite -(leq_add2r (n.+1 - rank M setT)) (subnKC le) E -addnA subnKC.
Qed.

Section Separates.
Variables (T : finType) (M : {set {set T}}) (L X : {set T}).
Hypotheses (bM : binary M) (conn : three_connected M) (sep : separates M L X).

Lemma separates_large : 3 < #|T|.
Proof.
case: sep => _ <- _ /proper_card some _.
by rewrite -(cardsC L) -addn1 leq_add2l (leq_trans _ some).
Qed.

Lemma separates_cut : is_cut M L X (~: L :\: X).
Proof.
have [LM three X0 /andP[XL LX] ap] := sep; split=> // [|w|C CM]; first by rewrite setD_eq0.
  rewrite three_connected_cover ?in_setT //; first by move: (subset_at w XL); table.
  exact/ltnW/ltnW/separates_large.
by apply: in_eq (ap _ (in_contract L CM)); apply/setP=> w; table.
Qed.

End Separates.
