(* The other half of Theorem 22 of three-sums.md: the moves build every system of a 3-connected
   matroid. We need no completion. A system without a joint is a star system or a cone system, as in
   Lemma 17(b). At a joint x, y, add an ear {x, y, z} to each group of rows. Both are smaller, and
   the system comes back when we glue these ears and rub out z. The smaller matroids may have
   parallel elements, so the induction keeps only what it needs of 3-connectivity. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected.
From CycleSystems Require Import Lemma10 Lemma17 Theorem16 Moves ThreeSums.
Set Implicit Arguments.
Unset Strict Implicit.

Section Joints.
Variable T : finType.
Implicit Types (C D K L Q R : {set T}) (A F G M s t : {set {set T}}) (e v w x y z : T).

(* Lemma 10(d): two groups of rows share an element other than any given v. *)
Definition well_linked F := forall (a : {set T} -> bool) D D' v,
  D \in F -> D' \in F -> a D -> ~~ a D' ->
  exists w Q Q', [/\ w != v, incident F (Q, w), incident F (Q', w), a Q & ~~ a Q'].

Record firm F : Prop := Firm {
  firm_free : theta_free F;
  firm_linked : well_linked F;
  firm_long : forall R, R \in F -> 2 < #|R|;
  firm_one : forall R v w, R \in F -> v \in R -> w \in R -> exposed F v -> exposed F w -> v = w;
  firm_sums : forall s, s \subset F -> s != set0 ->
    2 < #|sum_of s| \/ exists2 e, e \in sum_of s & exposed F e }.

Lemma system_firm M F : tight M -> 3 < #|cover M| -> system M F -> firm F.
Proof.
move=> tM large sysF; have FM := rows_in tM sysF.
have long s : s \subset F -> s != set0 -> 2 < #|sum_of s|.
  move=> sF /set0Pn[R /(system_dependent sysF sF)/dependent_nonempty[e]].
  move/(subsetP (unique_sum_of s)); apply: (three_elements (tight_simple tM)).
  exact/(sum_of_in (tight_binary tM))/(subset_trans sF).
split=> [|a D D' v DF D'F aD aD'|R RF|R v w|s sF /(long s sF)]; last by left.
- exact: tight_theta_free tM sysF.
- have [|||w [Q [Q' [wv /setIdP[QF aQ]]]]] :=
    @other_shared _ M F tM sysF [set Q in F | a Q] D D' v _ _ D'F; rewrite ?inE ?DF ?D'F //.
    by rewrite setIdE subsetIl.
  case/andP=> + Q'F wQ wQ'; rewrite Q'F => aQ'.
  by exists w, Q, Q'; rewrite /incident /= QF Q'F.
- by rewrite -(sum_of1 R) long ?sub1set // (nonempty (set11 R)).
exact: (one_exposed tM sysF large).
Qed.

Lemma row_is_circuit G L : L \in G -> L != set0 ->
  (forall s, s \subset G :\ L -> s != set0 -> ~~ (sum_of s \subset L)) -> circuit (span G) L.
Proof.
move=> LG L0 leaves; apply/circuitP; split=> // [|_ /spanP[s sG <-] s0 sL]; first exact: span_row.
have [/eqP|/(leaves _ (setSD _ sG))/negP[]] := eqVneq (s :\ L) set0.
  by rewrite setD_eq0 subset1 => /pred2P[] E; rewrite E ?sum_of1 // sum_of0 eqxx in s0 *.
rewrite -(sumK (sum_of (s :&: [set L])) (sum_of (s :\ L))) -sum_of_split; apply: sum_sub sL.
by rewrite -{2}(cover1 L); apply/sum_of_covered/subsetIr.
Qed.

(* ---- Cones over graphs with parallel edges ---- *)

Lemma ears_subset K F G : G \subset F -> ears_over K F -> ears_over K G.
Proof.
move=> GF ears R RG; have [e [three E once]] := ears R (subsetP GF R RG).
have /setDP[eR _] : e \in R :\: K by rewrite E set11.
by exists e; split=> //; apply: unique_sub GF once (in_cover RG eR).
Qed.

Lemma ears_triangular K F L : ears_over K F -> L \in F -> triangular F L.
Proof.
move=> ears LF; have [_ [three _ _]] := ears L LF; split=> //.
apply: row_is_circuit => // [|s]; first by rewrite -card_gt0 three.
rewrite subsetD1 => /andP[sF Ls] /set0Pn[R Rs].
have [e /setDP[eR _] [once es]] := ears_sum ears sF Rs; apply/subsetPn; exists e => //.
by apply: contra Ls => eL; rewrite -(unique_row once (subsetP sF R Rs) LF eR eL).
Qed.

(* Two ears on the same spokes are a star system, which we glue on. *)
Lemma ears_built K F : ears_over K F -> built F.
Proof.
have [n] := ubnP #|F|; elim: n F => // n IH F size ears.
have [/dinjectiveP inj|/dinjectivePn[R RF [Q /andP[/= QR QF] same]]] :=
  boolP (dinjectiveb (fun R => R :&: K) F); first by apply: from_cone; exists K.
have pair : [set R; Q] \subset F by rewrite subUset !sub1set RF.
have [ears1 ears2] := (ears_subset (subsetDl F [set Q]) ears, ears_subset pair ears).
have RF' : R \in F :\ Q by rewrite in_setD1 eq_sym QR.
have [[e [_ E once]] [f [_ E' once']]] := (ears R RF, ears Q QF).
have /setDP[eR _] : e \in R :\: K by rewrite E set11.
have -> : F = F :\ Q :|: [set R; Q].
  apply/setP=> D; members; case: (D =P Q) => [->|_]; rewrite ?orbT //=.
  by case: (D =P R) => [->|_]; rewrite ?RF ?orbF.
apply: (@glue_ears _ _ _ R e _ _ (ears_triangular ears1 RF') (ears_triangular ears2 (set21 R Q))
  eR).
- by apply: IH ears1; rewrite (cardsD1 Q) QF in size.
- apply: from_star; split=> [w|]; last exact: ears_independent ears2.
  by rewrite setIdE (leq_trans (subset_leq_card (subsetIl _ _))) // cards2 ltnS leq_b1.
- exact: unique_sub (subsetDl _ _) once (in_cover RF' eR).
- exact: unique_sub pair once (in_cover (set21 R Q) eR).
apply/subsetP=> w /setIP[/coverP[D /setD1P[DQ DF] wD] /coverP[_ /set2P[]-> // wQ]].
have : w != f by apply: contra_neq DQ => wf; rewrite -wf in once';
  apply: unique_row once' DF QF wD wQ.
by move: (eq_at w same) (eq_at w E') wQ; table.
Qed.

(* ---- Lemma 17(b), without the connectivity of the cone ---- *)

Definition joint F A x y :=
  [/\ A \subset F, 1 < #|A|, 1 < #|F :\: A|, x != y & shared F A = [set x; y]].

Lemma jointC F A x y : joint F A x y -> joint F (F :\: A) x y.
Proof.
case=> AF; have E : F :\: (F :\: A) = A by rewrite setDDr setDv set0U (setIidPr AF).
by move=> *; split; rewrite ?subsetDl /shared ?E // setIC.
Qed.

Lemma firm_ears F : firm F -> (forall R, R \in F -> #|R :\: unique_union F| <= 2) ->
  ears_over (~: unique_union F) F.
Proof.
move=> fF short R RF; have := firm_long fF RF; rewrite -(cardsID (unique_union F) R).
have : #|R :&: unique_union F| <= 1.
  by apply/card_le1_eqP=> v w /setIP[vR vF] /setIP[wR wF]; apply: (firm_one fF RF).
move=> one three.
have /andP[/cards1P[e E] /eqP two] : (#|R :&: unique_union F| == 1) && (#|R :\: unique_union F| ==
  2).
  by move: one (short R RF) three; case: #|_ :&: _| => [|[]] //; case: #|_| => [|[|[]]].
have /setIP[_ once] : e \in R :&: unique_union F by rewrite E set11.
by exists e; rewrite two setDE setCK E cards1.
Qed.

(* The cut that parts such a row from such an element is a joint. *)
Lemma joint_exists F x R : firm F -> 2 < degree F x -> R \in F -> 2 < #|R :\: unique_union F| ->
  exists A v w, joint F A v w.
Proof.
move=> fF many RF inner; have [a [X [aR Xx small]]] := firm_free fF x RF.
pose A := [set D in F | a D]; have RA : R \in A by apply/setIdP.
have AF : A \subset F by rewrite /A setIdE subsetIl.
have few : #|shared F A| <= 2.
  apply: leq_trans small; rewrite cut_card; apply: leq_trans (leq_imset_card snd _).
  apply/subset_leq_card/subsetP=> w /sharedP[D [D' [/setIdP[DF aD] D'F + wD wD']]].
  rewrite inE D'F => aD'; have [||S Sw cS] := @edge_at _ F a X w D D' _ _ aD aD'; try exact/andP.
  by apply/imsetP; exists (S, w) => //; apply/andP.
have not_both D D' : incident F (D, x) -> incident F (D', x) -> D != D' -> a D -> ~~ a D'.
  move=> Dx D'x DD' aD; apply/negP=> aD'; have [Q [QF xQ QD QD']] := third_row D D' many.
  have [q [Fq cq qD qD']] : exists q, [/\ incident F q, crosses a X q, q != (D, x) & q != (D', x)].
    case aQ: (a Q); first by exists (Q, x); rewrite /incident /crosses /= QF aQ !xpair_eqE eqxx
      !andbT.
    have [w [S [S' [/negbTE wx Sw S'w aS aS']]]] := firm_linked fF x RF QF aR (negbT aQ).
    by have [S0 ? ?] := edge_at X Sw S'w aS aS'; exists (S0, w); rewrite !xpair_eqE wx !andbF.
  apply: (no_three_edges small _ Fq Dx D'x cq); rewrite /crosses /= ?aD ?aD' //.
  by rewrite !inE negb_or qD qD' xpair_eqE eqxx !andbT.
have rest : 1 < #|F :\: A|.
  have : #|[set D in F | x \in D] :&: A| <= 1.
    apply/card_le1_eqP=> D D'; rewrite !inE => /and3P[Dx _ aD] /and3P[D'x _ aD'].
    by apply/eqP; apply: contraLR aD => /(not_both _ _ D'x Dx); apply.
  move: many; rewrite /degree -(cardsID A) => /leq_trans le one.
  apply: leq_trans (le _ (leq_add one (subset_leq_card (setSD A _))) : 2 <= #|F :\: A|) => //.
  by rewrite setIdE subsetIl.
have /card_gt0P[Q /setDP[QF]] := ltnW rest; rewrite inE QF /= => aQ.
have other v : exists2 w, w != v & w \in shared F A.
  have [w [S [S' [wv /andP[/= SF wS] /andP[/= S'F wS'] aS aS']]]] := firm_linked fF v RF QF aR aQ.
  by exists w => //; apply: (@in_shared _ F A S S'); rewrite // inE ?SF ?S'F.
have /cards2P[v [w [vw E]]] : #|shared F A| == 2.
  by have [v _ vA] := other x; have [w wv wA] := other v; rewrite eqn_leq few (two_of wv wA vA).
exists A, v, w; split=> //; rewrite ltnNge; apply: contraL inner => /card_le1_eqP one.
rewrite -leqNgt; apply: leq_trans few; apply/subset_leq_card/subsetP=> e /setDP[eR].
apply: contraR => eA; apply/uniqueP; exists R; split=> // D DF eD; apply: (one _ _ RA).
by apply: contraR eA => DA; apply: in_shared RA DF DA eR eD.
Qed.

Lemma star_cone_or_joint F : firm F ->
  [\/ star_system F, exists K, ears_over K F | exists A x y, joint F A x y].
Proof.
move=> fF; have [/forallP two|/forallPn[x]] := boolP [forall x, degree F x <= 2].
  apply: Or31; split=> // s sF /(firm_sums fF sF)[|[e /nonempty//]].
  by rewrite -card_gt0 => /ltnW/ltnW.
rewrite -ltnNge => many.
have [/forall_inP short|/forall_inPn[R RF]] := boolP [forall R in F, #|R :\: unique_union F| <= 2].
  by apply: Or32; eexists; apply: firm_ears.
by rewrite -ltnNge => /(joint_exists fF many RF); apply: Or33.
Qed.

(* ---- One group of a joint, with an ear in place of the other ---- *)

Section Group.
Variables (F A : {set {set T}}) (x y z : T).
Hypotheses (fF : firm F) (jA : joint F A x y) (zF : z \notin cover F).
Let L := z |: [set x; y].
Let G := L |: A.
Let AF : A \subset F. Proof. by case: jA. Qed.
Let xy : x != y. Proof. by case: jA. Qed.
Let ends : shared F A = [set x; y]. Proof. by case: jA. Qed.
Let inF D (DA : D \in A) : D \in F := subsetP AF D DA.
Let LG : L \in G := setU11 L A.
Let zL : z \in L := setU11 z _.

Lemma not_spare D w : D \in F -> w \in D -> (w == z) = false.
Proof. by move=> DF wD; apply: contraNF zF => /eqP<-; apply: in_cover DF wD. Qed.

Lemma ear_new : L \notin F. Proof. by apply/negP=> /not_spare/(_ zL); rewrite eqxx. Qed.
Let LA : L \notin A := contra (@inF L) ear_new.

Lemma joint_rows w : w \in [set x; y] ->
  exists D D', [/\ D \in A, D' \in F, D' \notin A, w \in D & w \in D'].
Proof. by rewrite -ends => /sharedP. Qed.

Lemma joint_hidden w : w \in [set x; y] -> ~~ exposed F w.
Proof.
case/joint_rows=> D [D' [DA D'F D'A wD wD']]; apply: contra D'A => once.
by rewrite -(unique_row once (inF DA) D'F wD wD').
Qed.

Lemma ear_three : #|L| = 3.
Proof.
rewrite cardsU1 cards2 xy (_ : z \notin _) //.
by apply/negP=> /joint_rows[_ [D [_ /not_spare DF _ _ /DF]]]; rewrite eqxx.
Qed.

Lemma ear_exposed : exposed G z.
Proof.
by apply/uniqueP; exists L; split=> // D /setU1P[//|/inF/not_spare DF /DF]; rewrite eqxx.
Qed.

Lemma exposed_ear w : w \in L -> exposed G w -> w = z.
Proof.
move=> wL once; case/setU1P: (wL) => // /joint_rows[D [_ [DA _ _ wD _]]].
by move: LA; rewrite -(unique_row once (setU1r L DA) LG wD wL) DA.
Qed.

Lemma exposed_group D w : D \in A -> w \in D -> exposed G w = exposed F w.
Proof.
move=> DA wD; have wz := not_spare (inF DA) wD.
apply/idP/idP=> once; apply/uniqueP; exists D.
  split=> // [|Q QF wQ]; first exact: inF.
  apply: (unique_row once (setU1r L _) (setU1r L DA) wQ wD); apply: contraFT wz => QA.
  by rewrite (exposed_ear _ once) // setU1r // -ends (in_shared DA QF QA wD wQ).
split=> // [|Q /setU1P[->|/inF QF wQ]]; [exact: setU1r | | exact: unique_row once QF (inF DA) wQ
  wD].
by rewrite in_setU1 wz => /joint_hidden; rewrite once.
Qed.

Lemma group_triangular : triangular G L.
Proof.
split; rewrite ?ear_three //; apply: (row_is_circuit LG (nonempty zL)) => s.
rewrite setU1K // => /subset_trans/(_ AF) sF s0; apply/negP=> sL.
have sub : sum_of s \subset [set x; y].
  apply/subsetP=> w ws; have /coverP[D DF wD] := subsetP (sum_of_covered sF) w ws.
  by move: (subsetP sL w ws); rewrite /L [_ \in z |: _]in_setU1 (not_spare DF wD).
case: (firm_sums fF sF s0) => [|[e /(subsetP sub)/joint_hidden/negP//]].
by move/leq_trans/(_ (subset_leq_card sub)); rewrite cards2 xy.
Qed.

(* The other group joins x to y. *)
Lemma other_group (a : {set T} -> bool) (X : T -> bool) : X x (+) X y <= cut (F :\: A) a X.
Proof.
case E: (X x (+) X y) => //; rewrite lt0n; apply/eqP=> none.
have same D w : D \in F -> D \notin A -> w \in D -> a D = X w.
  move=> DF DA wD; have := @count_le_cut _ (F :\: A) a X [:: (D, w)] isT.
  by rewrite none /= /incident /crosses /= inE DF DA wD => /(_ isT); case: (a D); case: (X w).
have [D [D' [DA D'F D'A _ xD']]] := joint_rows (set21 x y).
pose b Q := (Q \notin A) && (a Q == X x).
have [||w [Q [Q' [wx /andP[/= QF wQ] /andP[/= Q'F wQ'] /andP[QA aQ]]]]] :=
  @firm_linked _ fF b D' D x D'F (inF DA); rewrite /b ?DA ?D'A ?(same D' x) ?eqxx //.
rewrite (same Q w) // in aQ; have [Q'A _|Q'A] /= := boolP (Q' \in A); last first.
  by rewrite (same Q' w) ?aQ.
move: (in_shared Q'A QF QA wQ' wQ); rewrite ends !inE (negbTE wx) => /eqP wy.
by rewrite -wy (eqP aQ) addbb in E.
Qed.

Lemma group_free : theta_free G.
Proof.
move=> R e /setU1P[->|RA]; first exact: ear_cut_off LG ear_three zL ear_exposed.
have [->|ez] := eqVneq e z; first exact/cut_off_degree/leqW/exposed_degree/ear_exposed.
have [a [X [aR Xe small]]] := firm_free fF e (inF RA).
have old D : D \in A -> (D == L) = false by move=> DA; apply: contraNF LA => /eqP<-.
exists (fun D => if D == L then X x else a D), (fun w => if w == z then X x else X w).
rewrite old // (negbTE ez); split=> //; apply: leq_trans small.
rewrite cutU1 // [cut F _ _]cut_rows (big_setID A) /= (setIidPr AF) -!cut_rows addnC.
apply: leq_add.
  apply: leq_sum => q /andP[QA wQ]; rewrite /crosses old //.
  by rewrite (not_spare (inF QA) wQ).
apply: leq_trans (other_group a X); have zxy : z \notin [set x; y].
  by move: ear_three; rewrite cardsU1 cards2 xy; case: (_ \notin _).
rewrite big_setU1 //= big_setU1 ?inE //= big_set1 !eqxx if_same addbb.
by case: (y == z); rewrite ?addbb.
Qed.

Lemma group_linked : well_linked G.
Proof.
move=> a D D' v DG D'G; pose shrink Q := if Q \in A then Q else L.
have lift Q : Q \in G -> exists2 Q0, Q0 \in F & shrink Q0 = Q.
  case/setU1P=> [->|QA]; last by exists Q; rewrite /shrink ?QA ?inF.
  by have [_ [Q0 [_ ? /negbTE Q0A _ _]]] := joint_rows (set21 x y); exists Q0; rewrite /shrink ?Q0A.
have edge Q Q' w : incident F (Q, w) -> incident F (Q', w) -> a (shrink Q) != a (shrink Q') ->
    incident G (shrink Q, w).
  move=> /andP[/= QF wQ] /andP[/= Q'F wQ']; rewrite /incident /shrink /=.
  case: ifPn => QA; first by rewrite setU1r.
  case: ifP => [Q'A _|]; rewrite ?eqxx // LG setU1r //.
  by rewrite -ends (in_shared Q'A QF QA wQ' wQ).
case: (lift D DG) (lift D' D'G) => D0 D0F <- [D1 D1F <-] aD aD'.
have [w [Q [Q' [wv Qw Q'w /= aQ aQ']]]] := @firm_linked _ fF (a \o shrink) _ _ v D0F D1F aD aD'.
exists w, (shrink Q), (shrink Q').
by split=> //; [apply: (edge Q Q') | apply: (edge Q' Q)]; rewrite // aQ (negbTE aQ').
Qed.

Lemma group_firm : firm G.
Proof.
split=> [||R /setU1P[->|/inF/(firm_long fF)//]|R v w /setU1P[->|RA] vR wR|s sG s0].
- exact: group_free.
- exact: group_linked.
- by rewrite ear_three.
- by move=> /(exposed_ear vR)-> /(exposed_ear wR)->.
- by rewrite !(exposed_group RA) //; apply: (firm_one fF (inF RA)).
have [Ls|Ls] := boolP (L \in s).
  by right; exists z; [apply: exposed_sum sG ear_exposed Ls zL | apply: ear_exposed].
have sA : s \subset A by rewrite -(setU1K LA) subsetD1 sG.
case: (firm_sums fF (subset_trans sA AF) s0) => [|[e es once]]; [by left | right].
have /coverP[D DA eD] := subsetP (sum_of_covered sA) e es.
by exists e; rewrite ?(exposed_group DA eD).
Qed.

Lemma group_smaller : #|G| < #|F|.
Proof.
by case: jA => _ _ two _ _; rewrite cardsU1 LA -(cardsID A F) (setIidPr AF) addnC ltn_add2l.
Qed.

Lemma cover_group w : (w \in cover G) = (w \in L) || (w \in cover A).
Proof. by rewrite /cover big_setU1 // inE. Qed.

(* An element of the other group is spare now. *)
Lemma group_spare : exists w, w \notin cover G.
Proof.
have [_ [D [_ DF DA _ _]]] := joint_rows (set21 x y).
have /subsetPn[w wD wxy] : ~~ (D \subset [set x; y]).
  by apply: contraL (firm_long fF DF) => /subset_leq_card; rewrite cards2 xy -leqNgt.
exists w; rewrite cover_group in_setU1 (not_spare DF wD) (negbTE wxy) /=.
by apply: contra wxy => /coverP[Q QA wQ]; rewrite -ends (in_shared QA DF DA wQ wD).
Qed.

End Group.

Lemma firm_built F z : firm F -> z \notin cover F -> built F.
Proof.
have [n] := ubnP #|F|; elim: n F z => // n IH F z size fF zF.
case: (star_cone_or_joint fF) => [/from_star//|[K /ears_built//]|[A [x [y jA]]]].
pose L := z |: [set x; y]; have jB := jointC jA; have [AF _ _ _ ends] := jA.
have group B : joint F B x y -> [/\ built (L |: B), triangular (L |: B) L & exposed (L |: B) z].
  move=> j; split; [|exact: (@group_triangular F) | exact: (@ear_exposed F)].
  have [w] : exists w, w \notin cover (L |: B) by apply: (@group_spare F).
  apply: IH; last exact: (@group_firm F).
  by rewrite -ltnS; apply: leq_trans size; rewrite ltnS; apply: (@group_smaller F).
have [[bA tA eA] [bB tB eB]] := (group _ jA, group _ jB).
have LF : L \notin F by apply: ear_new.
have : built ((L |: A) :|: (L |: (F :\: A))).
  apply: (glue_ears bA bB tA tB (setU11 z _) eA eB); apply/subsetP=> w.
  rewrite /cover !bigcup_setU !big_set1 -setUIr => /setUP[//|wAB].
  by rewrite setU1r // -ends.
rewrite -setUUr -{1}(setIidPr AF) setID => /(@rub_out_one _ _ L z); rewrite setU1K //; apply.
apply/setP=> D; rewrite !inE; case: eqP => [->|_] /=; first exact: setU11.
by apply: contraNF zF => /andP[]; apply: in_cover.
Qed.

End Joints.

Lemma system_span (T : finType) (M F : {set {set T}}) : tight M -> system M F -> M = span F.
Proof.
move=> tM sysF; apply/setP=> C; apply/idP/spanP=> [/(rows_span tM sysF)//|[s sF <-]].
exact/(sum_of_in (tight_binary tM))/(subset_trans sF)/(rows_in tM sysF).
Qed.

Theorem system_built (T : finType) (M F : {set {set T}}) :
  binary M -> three_connected M -> 3 < #|T| -> system M F ->
  M = span F /\ built [set @inl T bool @: R | R : {set T} in F].
Proof.
move=> bM conn large sysF; have tM := three_connected_tight bM conn large.
split; first exact: system_span.
apply: (@firm_built _ _ (inr true)); last first.
  by apply/coverP=> -[_ /imsetP[R _ ->] /imsetP[]].
apply: (system_firm (tight_up tM) _ (system_up tM sysF)).
by rewrite cover_up card_up three_connected_cover ?cardsT // ltnW // ltnW.
Qed.
