(* Theorem 16 and Lemma 18 of thetas.md, by a joint induction on the number of elements. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1 Paper Menger Lemma5 Links.
From CycleSystems Require Import ThreeConnected Bridges Lemma10 Alternatives Lemma21 Splitting.
From CycleSystems Require Import Extension Contraction.
Set Implicit Arguments.
Unset Strict Implicit.

Section Induction.
Variable T : finType.
Implicit Types (M N A F s : {set {set T}}) (C D E R : {set T}) (e f : T).

Lemma few_rows F : #|F| <= 2 -> theta_free F.
Proof.
move=> few R e _; apply/cut_off_degree/(leq_trans _ few)/subset_leq_card.
by rewrite setIdE subsetIl.
Qed.

Lemma small_free M A : tight M -> #|cover M| <= 3 -> A \subset M -> theta_free A.
Proof.
move=> tM small /subsetP AM; apply/few_rows/(@leq_trans #|[set set0; cover M]|);
  last by rewrite cards2 ltnS leq_b1.
apply/subset_leq_card/subsetP=> D /AM DM; rewrite !inE -implyNb; apply/implyP=> D0.
exact/eqP/(only_triangle (tight_simple tM)).
Qed.

Lemma no_cut_nonseparating M C : tight M -> C \in M -> #|C| = 3 ->
  (forall X Y, ~ is_cut M C X Y) -> nonseparating M C.
Proof.
move=> tM CM three no_cut a b aE bE aC bC; apply: absurdly => far; have bM := tight_binary tM.
apply: (no_cut (bridge M C a :&: cover M) (cover M :\: C :\: bridge M C a)); split=> //.
- by apply: (nonempty (e := a)); rewrite in_setI bridge_self.
- by apply: (nonempty (e := b)); rewrite !in_setD far bC.
- by move=> w; move/implyP: (@bridge_off _ M C a w); move: (subset_at w (sub_cover CM)); table.
by move=> K KM; rewrite setIA setIAC (setIidPl (sub_cover KM)); apply: bridge_apart.
Qed.

Section Step.
Variable M : {set {set T}}.
Hypotheses (tM : tight M) (large : 3 < #|cover M|) (spare : #|cover M| + 2 <= #|T|).
Hypothesis IH : forall N, tight N -> #|cover N| < #|cover M| -> pencils_free N.
Let bM := tight_binary tM.

Lemma sides_free N : #|cover N| <= #|cover M| + 2 ->
  forall N' : {set {set T}}, tight N' -> #|cover N'| + 3 <= #|cover N| -> pencils_free N'.
Proof. by move=> le N' tN /leq_trans/(_ le); rewrite -addSnnS leq_add2r; apply: IH. Qed.

Lemma theorem16_step F : system M F -> theta_free F.
Proof.
move=> sysF; have [->|[R RF]] := set_0Vmem F; first by apply: few_rows; rewrite cards0.
have [f ef] := dependent_nonempty (system_dependent sysF (subxx F) RF).
have fE : f \in cover M by apply: subsetP (coverS (rows_in tM sysF)) _ (unique_cover ef).
apply/menger=> theta; have no_theta : ~ theta_free F by move/menger.
apply/no_theta/(contraction_case tM sysF large ef).
  move=> C CM fC three; apply: no_cut_nonseparating => // X Y cutC.
  apply/no_theta/(cut_case tM tM sysF fC fE _ (subsetUr _ _) cutC ef (sides_free (leq_addr _ _))).
  by move=> K; apply/esym/andb_idr/sub_cover.
apply: IH.
  apply: (simplification_tight tM) => W fW th wideW wideC.
  have [N [L [X [Y [[tN cutL] fL size new old]]]]] :=
    cut_of_separation tM fE spare fW th wideW wideC.
  exact/no_theta/(cut_case tM tN sysF fL fE old new cutL ef (sides_free size)).
rewrite (cardsD1 f (cover M)) fE ltnS; apply/subset_leq_card/subsetP=> u.
by case/(simplification_cover tM)=> uE uf _; apply/setD1P.
Qed.

Section Pencil.
Variables (A : {set {set T}}) (E : {set T}).
Hypothesis pen : pencil M A E.

(* F holds the rows that avoid E, and one row through each element of E. *)
Definition complete_choice F := [/\ F \subset A, picks E F
  & forall D, D \in A -> D \notin F -> exists e R, [/\ e \in E, e \in D, R \in F & e \in R]].

Lemma choice_system F : complete_choice F -> system M F.
Proof.
case=> FA pk full; have AM := pencil_in pen; apply: (spanning_system bM (subset_trans FA AM));
  last first.
  by move=> s sF; apply: (pencil_dependent pen (subset_trans sF FA) (picks_subset sF pk)).
have spanA : spans M A by move=> C /(pencil_spans pen)[s [sA _ <-]]; exists s.
apply: (span_induction spanA) => [|D C DA [t tF <-]]; first by exists set0;
  rewrite ?sub0set ?sum_of0.
suff [s sF <-] : exists2 s : {set {set T}}, s \subset F & sum_of s = D.
  by exists (sum s t); rewrite ?sum_sub ?sum_of_sum.
have [DF|/(full D DA)[e [R [eE eD RF eR]]]] := boolP (D \in F); first by exists [set D];
  rewrite ?sub1set ?sum_of1.
have RA := subsetP FA R RF.
have [s [/subsetP sA pks sum_s]] :=
  pencil_spans pen (sum_in bM (subsetP AM R RA) (subsetP AM D DA)).
exists (sum [set R] s); last by rewrite sum_of_sum sum_of1 sum_s sumK.
rewrite sum_sub ?sub1set //; apply/subsetP=> Q Qs;
  apply: absurdly => /(full Q (sA Q Qs))[w [_ [wE wQ _ _]]].
have one K : K \in A -> e \in K -> (w \in K) = (w == e).
  by move=> KA eK; apply/idP/eqP=> [wK|->//]; apply: (pencil_one pen KA); apply/setIP.
by move: (in_cover Qs wQ); rewrite (picks_sum pks wE) sum_s in_sum !one // addbb.
Qed.

Lemma choice_exists s : s \subset A -> picks E s -> exists2 F, complete_choice F & s \subset F.
Proof.
have [n] := ubnP #|A :\: s|; elim: n s => // n IHn s small sA pk.
have [/exists_inP[D /setDP[DA Ds] /eqP free]|/exists_inPn full] :=
  boolP [exists D in A :\: s, D :&: E :&: cover s == set0]; last first.
  exists s => //; split=> // D DA Ds; have /full/set0Pn[e] : D \in A :\: s by apply/setDP.
  by case/setIP=> /setIP[eD eE] /coverP[R Rs eR]; exists e, R.
have [|||F sel] := IHn (D |: s); last by rewrite subUset => /andP[_]; exists F.
- by move: small; rewrite (cardsD1 D) in_setD DA Ds setDDl setUC.
- by rewrite subUset sub1set DA.
have none e Q : e \in E -> Q \in s -> e \in Q -> e \in D -> False.
  by move=> eE Qs /(in_cover Qs); move/eqP: (eq_at e free); move: eE; table.
move=> e Q Q' eE /setU1P[->|Qs] /setU1P[->|Q's] eQ eQ' //; last exact: (pk e).
  by case: (none e Q').
by case: (none e Q).
Qed.

Lemma lemma18_step : theta_free (strip E A).
Proof.
apply/menger=> theta; have no_theta : ~ theta_free (strip E A) by move/menger.
have no_cut e C : e \in E -> C \in M -> e \in C -> #|C| = 3 -> nonseparating M C.
  move=> eE CM eC three; apply: no_cut_nonseparating => // X Y cutC.
  apply/no_theta/(glue_sides (X := X) (Y := Y) tM pen eC eE _ (sides_free (leq_addr _ _)));
    split=> // D DA.
  have [||F /choice_system sysF] := @choice_exists [set D]; rewrite ?sub1set //.
    by move=> w Q Q' _ /set1P-> /set1P->.
  move=> DF; have old K : (K \in M) = (K \in M) && (K \subset cover M) by
    apply/esym/andb_idr/sub_cover.
  have [/(crossing_end tM tM sysF eC (in_cover CM eC) old (subsetUr _ _) cutC)[l [lC]]|] :=
    boolP (crossing_row F X Y D); first by rewrite (in_cover CM lC).
  rewrite /crossing_row DF /= => /nandP[]/negPn/eqP E0; apply/orP; [right | left];
    apply/subsetP=> w;
    by move/eqP: (eq_at w E0);
      move: (cut_parts cutC w) (subset_at w (sub_cover (row_in tM sysF DF))); table.
apply/no_theta/theta_free_strip; have [|F sel _] := choice_exists (sub0set A);
  first by move=> ? ? ? _; rewrite inE.
have sysF := choice_system sel; have [FA pk full] := sel.
have hole R' : R' \in A -> R' \notin F -> R' = sum_of F /\ forall x, degree (R' |: F) x <= 2.
  move=> R'A R'F; have [e [R [eE eR' RF eR]]] := full R' R'A R'F; pose G := F :\ R.
  have EF : F = R |: G by rewrite setD1K.
  have eG : e \notin cover G by apply/coverP=> -[D /setD1P[/eqP DR DF] eD]; apply/DR/(pk e).
  have one K w : K \in A -> e \in K -> w \in E -> w \in K -> w = e.
    by move=> KA eK wE wK; apply: (pencil_one pen KA); apply/setIP.
  have sys' : system M (R' |: G).
    apply: choice_system; split; first by rewrite subUset sub1set R'A (subset_trans (subsetDl _ _)).
      have none w Q : w \in E -> Q \in G -> w \in Q -> w \in R' -> False.
        by move=> wE QG wQ /(one _ _ R'A eR' wE) we; rewrite -we (in_cover QG wQ) in eG.
      move=> w Q Q' wE /setU1P[->|QG] /setU1P[->|Q'G] wQ wQ' //;
        [by case: (none w Q') | by case: (none w Q) |].
      exact: (picks_subset (subsetDl _ _) pk wE QG Q'G).
    move=> D DA out; have [eD|eD] := boolP (e \in D); first by exists e, R'; rewrite setU11.
    have [|w [Q [wE wD QF wQ]]] := full D DA.
      by apply: contra out; rewrite EF => /setU1P[ED|/setU1r//]; rewrite ED eR in eD.
    exists w, Q; split=> //; apply/setU1r/setD1P; split=> //; apply: contraNneq eD => EQ.
    by rewrite -(one Q w) // ?(subsetP FA) // EQ.
  have [s sF sum_s] := rows_span tM sysF (sum_in bM (row_in tM sysF RF) (subsetP (pencil_in pen) _
    R'A)).
  have sG : s \subset G.
    rewrite subsetD1 sF; apply/negP=> /in_cover/(_ eR).
    by rewrite (picks_sum (picks_subset sF pk) eE) sum_s in_sum eR eR'.
  rewrite EF; apply: (rivals_star tM large sG eG (fun C => no_cut e C eE)).
  by split=> //; try apply: theorem16_step; rewrite -?EF //; apply: contraNneq R'F => <-.
have [AF|/subsetPn[R' R'A R'F]] := boolP (A \subset F);
  first exact: theta_free_subset AF (theorem16_step sysF).
have [ER' few] := hole R' R'A R'F; apply: (@theta_free_subset _ (R' |: F)) => [|Q x _];
  last exact: cut_off_degree.
by apply/subsetP=> D DA; rewrite in_setU1; have [|/(hole D DA)[-> _]] := boolP (D \in F);
  rewrite ?orbT // ER' eqxx.
Qed.

End Pencil.
End Step.

(* Two spare elements of T serve for the missing vectors of a line. *)
Theorem lemma18 M : tight M -> #|cover M| + 2 <= #|T| -> pencils_free M.
Proof.
have [n] := ubnP #|cover M|; elim: n M => // n IH M size tM spare A E pen.
have [small|large] := leqP #|cover M| 3;
  first exact/theta_free_strip/(small_free tM small (pencil_in pen)).
apply: (lemma18_step tM large spare _ pen) => N tN less; apply: IH (leq_trans less size) tN _.
by apply: leq_trans spare; rewrite leq_add2r ltnW.
Qed.

Lemma theorem16_spare M F : tight M -> #|cover M| + 2 <= #|T| -> system M F -> theta_free F.
Proof.
move=> tM spare sysF; have [small|large] := leqP #|cover M| 3;
  first exact: small_free tM small (rows_in tM sysF).
apply: (theorem16_step tM large spare _ sysF) => N tN less; apply: lemma18 tN _.
by apply: leq_trans spare; rewrite leq_add2r ltnW.
Qed.

End Induction.

(* Adding the two spare elements, as coloops, changes nothing. *)
Section Spare.
Variables (T : finType) (M F : {set {set T}}).
Hypotheses (tM : tight M) (sysF : system M F).
Local Notation T' := [finType of T + bool].
Implicit Types (C D : {set T}) (s : {set {set T}}).
Let bM := tight_binary tM.

Definition up C : {set T'} := inl @: C.

Let inl_inj : injective (inl : T -> T'). Proof. by move=> a b []. Qed.

Lemma in_up C (w : T') : (w \in up C) = if w is inl e then e \in C else false.
Proof. by case: w => [e|i]; [apply/mem_imset/inl_inj | apply/imsetP=> -[]]. Qed.

Lemma up_inj : injective up. Proof. exact/imset_inj/inl_inj. Qed.
Lemma card_up C : #|up C| = #|C|. Proof. exact/card_imset/inl_inj. Qed.

Lemma up_sum C D : up (sum C D) = sum (up C) (up D).
Proof. by apply/setP=> -[e|i]; rewrite in_sum !in_up ?in_sum. Qed.

Lemma cover_up : cover (up @: M) = up (cover M).
Proof. by rewrite cover_imset /up imset_cover. Qed.

Lemma tight_up : tight (up @: M).
Proof.
split=> [|_ /imsetP[C CM ->]|W th].
- split=> [|_ _ /imsetP[C CM ->] /imsetP[D DM ->]]; last by rewrite -up_sum imset_f ?sum_in.
  by apply/imsetP; exists set0; rewrite ?zero_in // /up imset0.
- by rewrite card_up => /(tight_simple tM CM)->; rewrite /up imset0.
pose V := [set e | inl e \in W].
have meet C : up C :&: W = up (C :&: V) by apply/setP=> -[e|i]; rewrite in_setI !in_up ?inE.
have less C : up C :\: W = up (C :\: V) by apply/setP=> -[e|i]; rewrite in_setD !in_up ?inE ?andbF.
rewrite cover_up meet less !card_up; apply: (not_thin tM) => C D CM DM.
by move: (th _ _ (imset_f up CM) (imset_f up DM)); rewrite -up_sum !meet !(mem_imset _ _ up_inj).
Qed.

Lemma system_up : system (up @: M) (up @: F).
Proof.
have bN := tight_binary tight_up; split.
- rewrite (card_imset _ up_inj); apply/esym/(corankE bN).
  by rewrite (card_imset _ up_inj) card_space //; case: sysF => ->.
- by move=> _ /imsetP[R /(row_in tM sysF) RM ->]; apply/(member_cycle bN)/imset_f.
move=> t /subsetP sub /set0Pn[_ /[dup] /sub/imsetP[R RF ->] Rt].
have /dependentP[K [KM K0 /subsetP Ks]] : dependent M (unique_union [set D in F | up D \in t]).
  by apply: (system_dependent (R := R) sysF); [rewrite setIdE subsetIl | apply/setIdP].
apply: (dependentI (imset_f up KM)); first by rewrite imset_eq0.
apply/subsetP=> _ /imsetP[e /Ks/uniqueP[D [/setIdP[_ Dt] eD only]] ->]; apply/uniqueP;
  exists (up D).
split; rewrite ?in_up // => _ /[dup] /sub/imsetP[Q QF ->] Qt; rewrite in_up => /only-> //.
exact/setIdP.
Qed.

Theorem tight_theta_free : theta_free F.
Proof.
have /theorem16_spare free := tight_up; have {}free : theta_free (up @: F).
  by apply: free system_up; rewrite cover_up card_up card_sum card_bool leq_add2r max_card.
move=> R e /(imset_f up)/(free _ (inl e))[a [X [aR Xe small]]].
exists (a \o up), (X \o inl); split=> //; apply: leq_trans small.
apply: (cut_injection (g := fun q => (up q.1, inl q.2 :
  T'))) => [[D w]|[D w] [D' w'] _ _ [/up_inj-> ->]//].
by rewrite /incident /= (mem_imset _ _ up_inj) in_up.
Qed.

End Spare.

Theorem theorem16 (T : finType) (M F : {set {set T}}) : binary M -> three_connected M ->
  cycle_basis M F -> system M F <-> ~ has_theta F.
Proof.
move=> bM conn basis; split=> [sysF|/menger]; last exact: theta_free_system.
apply/menger; have [small|/(three_connected_tight bM conn) tM] := leqP #|T| 3;
  last exact: tight_theta_free sysF.
apply: few_rows; case: sysF => -> _ _; rewrite leqNgt /corank ltn_subRL; apply/negP=> big.
have rank0 (X : {set T}) : rank M X = 0.
  apply/eqP; rewrite -leqn0; apply: (@leq_trans (rank M setT)).
    by apply/bigmax_leqP=> I /andP[_ free]; apply: leq_bigmax_cond; rewrite subsetT.
  by move: (leq_trans big small); rewrite addn2.
rewrite rank0 in big; have /card_gt0P[e _] : 0 < #|T| by apply: leq_trans big.
have [] := conn [set e]; rewrite /separation !rank0 cards1 cardsC1.
by case: #|T| big => [|[|n]].
Qed.
