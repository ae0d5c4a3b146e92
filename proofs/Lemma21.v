(* Cuts, Lemma 21 of thetas.md, and step 2 of Lemma 18: from the two sides of a cut to the whole. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1 Menger Lemma5 Links.
From CycleSystems Require Import ThreeConnected Bridges Lemma10.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pencils.
Variable T : finType.
Implicit Types (M A F s t : {set {set T}}) (C D E K L X Y : {set T}) (e l w : T).

(* The subfamily s has at most one row through each element of E. *)
Definition picks E s := forall e D D',
  e \in E -> D \in s -> D' \in s -> e \in D -> e \in D' -> D = D'.

Lemma picks_subset E s t : s \subset t -> picks E t -> picks E s.
Proof. by move=> /subsetP st pk e D D' eE /st Dt /st; apply: pk. Qed.

Lemma picks_sum E s e : picks E s -> e \in E -> (e \in cover s) = (e \in sum_of s).
Proof.
move=> pk eE; apply/idP/idP=> [/coverP[D Ds eD]|/sum_of_cover//].
by apply/(subsetP (unique_sum_of s))/uniqueP; exists D; split=> // D' D's eD'; apply: (pk e).
Qed.

(* The rows of a system that exposes E, with alternatives: any choice among them is a system. *)
Record pencil M A E : Prop := Pencil {
  pencil_in : A \subset M;
  pencil_one : forall D a b, D \in A -> a \in D :&: E -> b \in D :&: E -> a = b;
  pencil_spans : forall C, C \in M -> exists s, [/\ s \subset A, picks E s & sum_of s = C];
  pencil_dependent : forall s,
    s \subset A -> picks E s -> s != set0 -> dependent M (unique_union s) }.

(* Lemma 18 holds for M. *)
Definition pencils_free M := forall A E, pencil M A E -> theta_free (strip E A).

Lemma spanning_system M F : binary M -> F \subset M -> spans M F -> unique_unions_dependent M F ->
  system M F.
Proof.
move=> bM /subsetP FM span dep; split=> // [|R /FM/(member_cycle bM)//].
apply/eqP; rewrite eqn_leq at_most_corank //= -(@leq_exp2l 2) // -card_space // -card_powerset.
apply: leq_trans (leq_imset_card (@sum_of T) _); apply/subset_leq_card/subsetP=> C /span[s sF <-].
by apply: imset_f; rewrite inE.
Qed.

(* The triangle L is a cut, and X and Y are two groups of its bridges. *)
Record is_cut M L X Y : Prop := IsCut {
  cut_in : L \in M;
  cut_three : #|L| = 3;
  cut_left : X != set0;
  cut_right : Y != set0;
  cut_parts : forall w, (w \in X) + (w \in Y) + (w \in L) == (w \in cover M);
  cut_apart : apart M L X }.

Lemma cutC M L X Y : binary M -> is_cut M L X Y -> is_cut M L Y X.
Proof.
move=> bM [LM three X0 Y0 parts ap]; split=> // [w|C CM]; first by rewrite (addnC (w \in Y)).
move: (sum_in (binary_contract bM L) (in_contract L CM) (ap C CM)); apply: in_eq; apply/setP=> w.
by move: (parts w) (subset_at w (sub_cover CM)); table.
Qed.

Section Side.
Variables (M : {set {set T}}) (L X Y : {set T}).
Hypotheses (tM : tight M) (cutL : is_cut M L X Y).
Let bM := tight_binary tM.
Let sM := tight_simple tM.
Let LM := cut_in cutL.
Let place := cut_parts cutL.

Lemma cut_circuit : circuit M L. Proof. exact: (triangle_circuit sM LM (cut_three cutL)). Qed.

Lemma inside_line K l : K \in M -> K \subset L -> l \in L -> l \notin K -> K = set0.
Proof. by move=> KM /(inside_times cut_circuit KM)[[] ->] // ->. Qed.

Lemma side_part C : C \in M -> exists K, [/\ K \in M, K \subset X :|: L & K :&: X = C :&: X].
Proof.
case/(cut_apart cutL)/imsetP=> K KM E; exists K; split=> //; [apply/subsetP=> w | apply/setP=> w].
all: by move/eqP: (eq_at w E); move: (place w); table.
Qed.

(* The side has a path with each end. *)
Lemma side_path l : l \in L -> exists K, [/\ handle M L K, K \subset X :|: L & K :&: L = [set l]].
Proof.
move=> lL; have /set0Pn[e eX] := cut_left cutL.
have [eE eL] : e \in cover M /\ e \notin L by move: eX (place e); table.
have [a [aL al _]] := third sM l l LM lL;
  have [b [bl ba inL]] := third_corner (cut_three cutL) lL aL (contra_neq esym al).
have bL : b \in L by rewrite inL eqxx !orbT.
have all := bridge_parts_all tM cut_circuit (triangle_uncrossed (M := M) (cut_three cutL)) eE eL.
have [D [/andP[hD sub] pa pb]] := bridge_parts_both tM (parts_blind cut_circuit aL lL)
  (parts_blind cut_circuit bL lL) (all _ _ aL lL al) (all _ _ bL lL bl).
have inX : D :\: L \subset X.
  by apply/subsetP=> w /(subsetP sub); apply: apart_bridge (cut_apart cutL) eX.
exists (sum D (times (l \notin D) L)); split.
- case/andP: hD => DM cD; rewrite /handle sum_in ?times_in //=.
  by rewrite (_ : _ :\: L = D :\: L) //; apply/setP=> w; table.
- by apply/subsetP=> w; move: (subset_at w inX); table.
apply/setP=> w; members; rewrite inL; move: pa pb; rewrite /parts.
by case: (w =P l) => [->|_]; last case: (w =P a) => [->|_]; last case: (w =P b) => [->|_]; table.
Qed.

Lemma side_cover : cover (restrict M (X :|: L)) = X :|: L.
Proof.
apply/setP=> w; apply/coverP/idP=> [[K /restrictP[_ /subsetP]]|/setUP[wX|wL]]; first by apply.
  have /coverP[C /side_part[K [KM sub E]] wC] : w \in cover M by move: wX (place w); table.
  by exists K; [apply/restrictP | move/eqP: (eq_at w E); move: wX wC; table].
by exists L => //; apply/restrictP; rewrite subsetUr.
Qed.

Lemma side_tight : tight (restrict M (X :|: L)).
Proof.
have bN := binary_restrict bM (X :|: L); split=> // [C /restrictP[/sM]//|W]; rewrite side_cover.
wlog small : W / #|L :&: W| <= 1.
  move=> H; have [|big th] := leqP #|L :&: W| 1; first exact: H.
  move=> in2 out2; apply: (H (~: W) _ (thinC bN th));
    rewrite -?setDE // ?(setDE _ (~: W)) ?setCK //.
  by rewrite cardsD (cut_three cutL) leq_subLR addn1.
move=> th in2 _; apply: (not_thin tM (W := (X :|: L) :&: W)); last 1 first.
- apply: (@leq_trans #|L :\: W|); first by rewrite cardsD (cut_three cutL) ltn_subRL addn1.
  by apply/subset_leq_card/subsetP=> w; move: (place w); table.
- have same C : C \in M -> exists2 K,
    K \in restrict M (X :|: L) & K :&: W = C :&: ((X :|: L) :&: W).
    case/side_part=> K [KM sub E]; pose i := [exists l in L :&: W, l \in sum K C].
    exists (sum K (times i L)).
      apply/restrictP; rewrite sum_in ?times_in //; split=> //.
      by apply/subsetP=> w; move: (subset_at w sub); case: (i); table.
    apply/setP=> w; have : (w \in L :&: W) ==> (i (+) (w \notin sum K C)).
      apply/implyP=> wLW; rewrite (_ : i = (w \in sum K C)) ?addbN ?addbb //.
      by apply/exists_inP/idP=> [[l lLW]|]; [rewrite (card_le1_eqP small w l) | exists w].
    by move/eqP: (eq_at w E); move: (subset_at w sub) (place w); case: (i); table.
  move=> C D /same[K KN EK] /same[K' K'N EK']; rewrite sumI -EK -EK' -sumI.
  by case/or3P: (th K K' KN K'N) => /restrictP[-> _]; rewrite ?orbT.
by apply: leq_trans in2 _; apply/subset_leq_card/subsetP=> w; move: (place w); table.
Qed.

Lemma side_large : 2 < #|X|.
Proof.
rewrite ltnNge; apply/negP=> small;
  have /card_gt1P[a [b [aL bL ab]]] : 1 < #|L| by rewrite (cut_three cutL).
have whole l : l \in L -> l |: X \in M.
  case/side_path=> K [/handle_cycle KM sub E]; suff /eqP<- : K == l |: X by [].
  have /setIP[lK _] : l \in K :&: L by rewrite E set11.
  rewrite eqEcard (leq_trans _ (three_elements sM KM lK)) ?cardsU1 ?(leq_add (leq_b1 _) small) //
    andbT.
  by apply/subsetP=> w; move/eqP: (eq_at w E); move: (subset_at w sub); table.
have /setP/(_ a) : sum (a |: X) (b |: X) = set0.
  by apply: (small_eq0 sM (sum_in bM (whole a aL) (whole b bL)) (a := a) (b := b));
    apply/subsetP=> w; table.
by move: aL ab (place a); members; rewrite eqxx; table.
Qed.

End Side.

Section Glue.
Variables (M A : {set {set T}}) (L X Y E : {set T}) (e : T).
Hypotheses (tM : tight M) (pen : pencil M A E) (eL : e \in L) (eE : e \in E).
Let bM := tight_binary tM.
Let sM := tight_simple tM.

Definition sided (U V : {set T}) :=
  is_cut M L U V /\ forall D, D \in A -> (D \subset U :|: L) || (D \subset V :|: L).

Lemma sidedC U V : sided U V -> sided V U.
Proof. by case=> /(cutC bM) cutL side; split=> // D /side; rewrite orbC. Qed.

(* A cycle of both sides that avoids e is summed side by side. *)
Lemma side_terms U V K K' :
  sided U V -> K \in M -> K' \in M -> K \subset U :|: L -> K' \subset V :|: L ->
  e \notin K -> e \notin K' -> exists s, [/\ s \subset restrict A (U :|: L), picks E s, sum_of s = K
                                          & cover s :&: E \subset sum K K'].
Proof.
move=> [cutL side] KM K'M inU inV eK eK'.
have [t [tA pk sum_t]] := pencil_spans pen (sum_in bM KM K'M); pose s := restrict t (U :|: L).
have st : s \subset t by apply: restrict_sub.
have met : cover t :&: E \subset sum K K'.
  by apply/subsetP=> w /setIP[+ wE]; rewrite (picks_sum pk wE) sum_t.
exists s; split; [|exact: picks_subset pk| |by apply: subset_trans met; apply/setSI/coverS].
  by apply/subsetP=> D /restrictP[/(subsetP tA) DA ?]; apply/restrictP.
have here : sum_of s \subset U :|: L by apply/subsetP=> w /sum_of_cover/coverP[D /restrictP[_
  /subsetP]]; apply.
have there : sum_of (sum t s) \subset V :|: L.
  apply/subsetP=> w /sum_of_cover/coverP[D]; rewrite in_sum [D \in s]inE => out.
  have Dt : D \in t by move: out; case: (D \in t).
  by move: out (side D (subsetP tA D Dt)); rewrite Dt /= => /negbTE-> /subsetP; apply.
rewrite sum_of_sum sum_t in there; apply/sum_eq0/(inside_line tM cutL _ _ eL).
- by rewrite sum_in // sum_of_in // (subset_trans st (subset_trans tA (pencil_in pen))).
- apply/subsetP=> w; move: (subset_at w here) (subset_at w there) (subset_at w inU) (subset_at w
    inV).
  by move: (cut_parts cutL w); table.
move/implyP: (@sum_of_cover _ s e); move: (subset_at e (coverS st)) (subset_at e met) eE eK eK'.
by table.
Qed.

Hypothesis sidedXY : sided X Y.
Let cutX := sidedXY.1.
Let cutY := cutC bM cutX.
Let LM := cut_in cutX.
Let place := cut_parts cutX.

Lemma line_meets l : l \in L -> l \in E -> l = e.
Proof.
move=> lL lE; apply/eqP; apply: absurdly => le.
have [K [/handle_cycle KM inX EK]] := side_path tM cutX lL.
have [K' [/handle_cycle K'M inY EK']] := side_path tM cutY lL.
have ends C : C :&: L = [set l] -> l \in C /\ e \notin C.
  by move=> /setP EC; move: (EC l) (EC e);
    rewrite !inE lL eL eqxx eq_sym (negbTE le) !andbT => -> ->.
have [[lK eK] [lK' eK']] := (ends K EK, ends K' EK').
have [s [_ _ sum_s /(subset_at l)]] := side_terms sidedXY KM K'M inX inY eK eK'.
by members; rewrite lK lK' lE sum_of_cover ?sum_s.
Qed.

Lemma row_off_line D : D \in A -> e \notin D -> ~~ (D \subset L).
Proof.
move=> DA eD; apply/negP=> /(inside_line tM cutX (subsetP (pencil_in pen) D DA))/(_ eL eD) D0.
have [|||w] := dependent_nonempty (pencil_dependent pen (s := [set D]) _ _ _); rewrite ?sub1set //.
- by move=> w C C' _ /set1P-> /set1P->.
- by apply/set0Pn; exists D; rewrite inE.
by rewrite unique_union1 D0 inE.
Qed.

(* Lemma 21, with the row L added. *)
Lemma with_line s : s \subset restrict A (X :|: L) -> picks E s -> e \notin cover s ->
  dependent M (unique_union (L |: s)).
Proof.
move=> /subsetP side pk es; have sA : s \subset A by apply/subsetP=> D /side/restrictP[].
have inX : cover s \subset X :|: L by apply/bigcupsP=> D /side/restrictP[].
have new w : w \in L -> w \notin cover s -> w \in unique_union (L |: s).
  move=> wL ws; apply/uniqueP; exists L; split; rewrite ?setU11 // => D /setU1P[//|Ds wD].
  by rewrite (in_cover Ds wD) in ws.
have old w : w \in unique_union s -> w \notin L -> w \in unique_union (L |: s).
  case/uniqueP=> D [Ds wD only] /negP wL; apply/uniqueP; exists D; split; rewrite ?setU1r //.
  by move=> D' /setU1P[->//|/only].
have [->|s0] := eqVneq s set0; first by rewrite setU0 unique_union1;
  apply/circuit_dependent/(cut_circuit tM cutX).
have [all_covered|/subsetPn[l /setD1P[le lL] ls]] := boolP (L :\ e \subset cover s); last first.
  have /dependentP[K [KM K0 /subsetP Ks]] := pencil_dependent pen sA pk s0.
  have [c [_ _ inL]] := third_corner (cut_three cutX) lL eL le.
  have off w : w \notin cover s -> (w \in K) = false by apply: contraNF => /Ks/unique_cover.
  apply: (dependentI (sum_in bM KM (times_in (c \in K) bM LM))).
    by case: (c \in K); rewrite ?sum0 //; apply: (nonempty (e := e)); rewrite in_sum off.
  apply/subsetP=> w; members; have [wL|wL] := boolP (w \in L);
    last by rewrite andbF addbF => /Ks/old; apply.
  by move: (wL); rewrite inL => /or3P[]/eqP E'; rewrite E' in wL *; rewrite ?andbT ?addbb // => _;
    apply: new.
have [Q [hQ inY EQ]] := side_path tM cutY eL; have QM := handle_cycle hQ.
have atQ w : (w \in Q) && (w \in L) == (w == e) by rewrite -in_setI EQ in_set1.
have [||||t [/subsetP far pkt sum_t]] := side_terms (sidedC sidedXY) (sum_in bM QM LM) (zero_in bM);
  rewrite ?sum_sub ?subsetUr ?sub0set ?in_set0 //; first by move: (atQ e) eL; rewrite eqxx; table.
rewrite sum0 => met; have inY' : cover t \subset Y :|: L by apply/bigcupsP=> D /far/restrictP[].
have apart_rows D : D \in s -> D \notin t.
  move=> Ds; have eD : e \notin D by apply: contra es; apply: in_cover.
  apply: contra (row_off_line (subsetP sA D Ds) eD) => /far/restrictP[_ DY]; apply/subsetP=> w.
  by have /restrictP[_ DX] := side D Ds; move: (subset_at w DX) (subset_at w DY) (place w); table.
have /dependentP[K [KM K0 /subsetP Ku]] : dependent M (unique_union (s :|: t)).
  apply: (pencil_dependent pen); last by rewrite setU_eq0 negb_and s0.
    by rewrite subUset sA; apply/subsetP=> D /far/restrictP[].
  have one w D D' : w \in E -> D \in s -> D' \in t -> w \in D -> w \in D' -> False.
    move=> wE Ds D't /(in_cover Ds) ws /(in_cover D't) wt; rewrite -(@line_meets w) ?ws // in es.
    by move: ws wt (subset_at w inX) (subset_at w inY') (place w); table.
  move=> w D D' wE /setUP[] Du /setUP[] D'u wD wD'; [exact: (pk w) | | | exact: (pkt w)].
    by case: (one w D D').
  by case: (one w D' D).
have KL w : (w \in K) ==> (w \notin L).
  apply/implyP=> /Ku once; apply/negP=> wL; have [we|we] := eqVneq w e.
    move/unique_unionU: once => [] /unique_cover; rewrite we ?(negbTE es) //.
    by move: (subset_at e met) (atQ e) eL eE; rewrite eqxx; table.
  have /coverP[D Ds wD] : w \in cover s by apply/(subsetP all_covered)/setD1P.
  have /sum_of_cover/coverP[D' D't wD'] : w \in sum_of t by rewrite sum_t; move: (atQ w) wL we;
    table.
  by move: (apart_rows D Ds); rewrite (unique_row once _ _ wD wD') ?D't // inE ?Ds ?D't ?orbT.
have Ksub w : (w \in K) ==> (w \in unique_union s) && (w \in X :|: L) || (w \in sum Q L).
  apply/implyP=> /Ku/unique_unionU[ws|/(subsetP (unique_sum_of t))];
    last by rewrite sum_t orbC => ->.
  by rewrite ws (subsetP inX) // unique_cover.
have [H [HM HY EH]] := side_part cutY KM; have [|j inL] := handle_inside hQ HM.
  by apply/subsetP=> w; move/eqP: (eq_at w EH); move: (Ksub w) (subset_at w HY) (place w); table.
apply: (dependentI (sum_in bM KM (times_in j bM QM))).
  case: (j); rewrite ?sum0 //; apply: (nonempty (e := e)).
  by move: (KL e) (atQ e) eL; rewrite eqxx; table.
apply/subsetP=> w; have [-> _|we] := eqVneq w e; first exact: new.
move=> wK; have /andP[] : (w \in unique_union s) && (w \notin L); last exact: old.
move/eqP: (eq_at w EH); move: wK we (KL w) (Ksub w) (atQ w) (subset_at w inL) (subset_at w inY)
  (place w).
by case: (j); table.
Qed.

(* Lemma 21. *)
Lemma side_pencil : pencil (restrict M (X :|: L)) (L |: restrict A (X :|: L)) E.
Proof.
have picksL s : picks E s -> e \notin cover s -> picks E (L |: s).
  move=> pk es; have none w D : w \in E -> w \in L -> D \in s -> w \in D -> False.
    by move=> wE wL Ds wD; rewrite -(line_meets wL wE) (in_cover Ds wD) in es.
  move=> w D D' wE /setU1P[->|Ds] /setU1P[->|D's] wD wD' //; last exact: (pk w).
    by case: (none w D').
  by case: (none w D).
split.
- apply/subsetP=> D /setU1P[->|/restrictP[/(subsetP (pencil_in pen)) ? ?]]; apply/restrictP=> //.
  by rewrite subsetUr.
- move=> D a b /setU1P[->|/restrictP[DA _]]; last exact: (pencil_one pen DA).
  by move=> /setIP[aL /(line_meets aL)->] /setIP[bL /(line_meets bL)->].
- move=> C /restrictP[CM inX]; pose K := sum (times (e \in C) L) C.
  have eK : e \notin K by rewrite /K; move: eL; table.
  have [|||s [side pk sum_s]] := side_terms sidedXY (K := K) _ (zero_in bM) _ (sub0set _) eK;
    rewrite ?in_set0 //.
  + by rewrite sum_in ?times_in.
  + by apply/subsetP=> w; move: (subset_at w inX); rewrite /K; table.
  have es : e \notin cover s by rewrite (picks_sum pk eE) sum_s.
  move=> _; move: sum_s; rewrite /K; case: (e \in C) => /= sum_s; last first.
    by exists s; rewrite sum_s sumC sum0; split=> //; apply: subset_trans side (subsetUr _ _).
  exists (L |: s); rewrite setUS // sum_ofU1 ?sum_s ?sumK; first by split=> //; apply: picksL.
  by apply: contra es => /in_cover; apply.
move=> s sub pk s0; rewrite dependent_restrict (setIidPl _); last first.
  apply/subsetP=> w /unique_cover/coverP[D /(subsetP sub)/setU1P[->|/restrictP[_ /subsetP]]];
    last by apply.
  by rewrite inE orbC => ->.
rewrite -subDset in sub; have [Ls|Ls] := boolP (L \in s).
  rewrite -(setD1K Ls); apply: with_line (picks_subset (subsetDl _ _) pk) _ => //.
  by apply/coverP=> -[D /setD1P[/eqP DL Ds] eD]; apply/DL/(pk e).
apply: (pencil_dependent pen) => //; apply: subset_trans (restrict_sub A (X :|: L)).
by apply: subset_trans sub; rewrite subsetD1 subxx.
Qed.

(* By Lemma 5(c), no theta starts in this side. *)
Lemma side_cut_off D w : pencils_free (restrict M (X :|: L)) -> D \in A -> D \subset X :|: L ->
  cut_off (strip E A) (D :\: E) w.
Proof.
move=> /(_ _ _ side_pencil) free DA DX; have [x [xL xe _]] := third sM e e LM eL.
have [y [yx ye inL]] := third_corner (cut_three cutX) xL eL xe.
have link : L :\: E = [set x; y].
  apply/setP=> v; have : (v \in L) && (v \in E) == (v == e).
    by case: (v =P e) => [->|ne]; rewrite ?eL ?eE // eqbF_neg; apply/andP=> -[/line_meets/[apply]].
  members; rewrite inL; case: (v =P e) => [->|_]; last by table.
  by rewrite !(eq_sym e) (negbTE xe) (negbTE ye); table.
have [E'|DL] := eqVneq D L.
  apply: (cut_off_short (P := set0)) => [v||]; [by rewrite inE | exact: imset_f |].
  by rewrite setD0 E' link cards2 ltnS leq_b1.
pose G := strip E (restrict A (X :|: L) :\ L).
apply: (@group_cut_off _ _ G x y); last by apply: imset_f; rewrite !inE DL DA.
  move=> _ Q v /imsetP[C /setD1P[_ /restrictP[_ CX]] ->] /setDP[/imsetP[C' C'A ->] out].
  have C'Y : C' \subset Y :|: L.
    have [->|C'L] := eqVneq C' L; first exact: subsetUr.
    by case/orP: (sidedXY.2 C' C'A) => // C'X; case/negP: out; apply: imset_f; rewrite !inE C'L C'A.
  by rewrite -link; move: (subset_at v CX) (subset_at v C'Y) (place v); table.
apply: linked_freeW; rewrite -link; last first.
  by apply: theta_free_subset free; rewrite /strip imsetU1; apply/setUS/imsetS/subsetDl.
apply/imsetP=> -[C /setD1P[/eqP CL /restrictP[CA _]] same]; apply/CL/sum_eq0.
apply: sM; first by rewrite sum_in // (subsetP (pencil_in pen)).
have one : #|C :&: E| <= 1 by apply/card_le1_eqP=> a b aC bC; apply: (pencil_one pen CA).
apply: leq_trans (_ : #|e |: (C :&: E)| <= 2); last by rewrite cardsU1 (leq_add (leq_b1 _) one).
apply/subset_leq_card/subsetP=> v; have : (v \in L) ==> (v \in E) ==> (v == e).
  by apply/implyP=> vL; apply/implyP=> /(line_meets vL)->.
by move/eqP: (eq_at v same); table.
Qed.

End Glue.

(* Step 2 of Lemma 18. *)
Lemma glue_sides M A L X Y E e : tight M -> pencil M A E -> e \in L -> e \in E -> sided M A L X Y ->
  (forall N, tight N -> #|cover N| + 3 <= #|cover M| -> pencils_free N) -> theta_free (strip E A).
Proof.
move=> tM pen eL eE sd IH _ w /imsetP[D DA ->].
wlog DX : X Y sd / D \subset X :|: L.
  by move=> H; case/orP: (sd.2 D DA); [apply: (H X Y) | apply: (H Y X (sidedC tM sd))].
have [cutX _] := sd; apply: (side_cut_off tM pen eL eE sd) DA DX; apply: IH (side_tight tM cutX) _.
rewrite (side_cover cutX) -(cardsID Y (cover M)) addnC; apply: leq_add.
  apply: leq_trans (side_large tM (cutC (tight_binary tM) cutX)) _.
all: by apply/subset_leq_card/subsetP=> v; move: (cut_parts cutX v); table.
Qed.

End Pencils.
