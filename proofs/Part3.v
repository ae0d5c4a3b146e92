(* Part 3 of the main theorem, for binary matroids: which trees of 2-sums have a system. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import Restriction ParallelClass TwoSums LinearTests Lemma8 Trees.
Set Implicit Arguments.
Unset Strict Implicit.

Section Exposing.
Variable T : finType.
Implicit Types (R Q X Y : {set T}) (M F : {set {set T}}) (e f : T).

Definition own_row F X := forall R Q e f,
  R \in F -> Q \in F -> e \in R :&: X -> f \in Q :&: X -> (e = f <-> R = Q).

Lemma exposesS M X Y : binary M -> (forall e, e \in Y -> e \in cover M -> e \in X) ->
  exposes M X -> exposes M Y.
Proof.
move=> bM YX [F sysF own]; exists F => // R Q e f RF QF /setIP[eR eY] /setIP[fQ fY].
by apply: own; rewrite // inE ?eR ?fQ YX //; [apply: row_cover eR | apply: row_cover fQ];
  eassumption.
Qed.

Lemma exposes0 M : exposes M set0 <-> has_system M.
Proof. by split=> -[F sysF]; exists F => // R Q e f _ _; rewrite setI0 inE. Qed.

Lemma system_covers M F e : binary M -> system M F -> e \in cover M -> e \in cover F.
Proof.
move=> bM sysF /(component_self bM)/componentP[C [cC + _]]; have [s sF <-] := P2_circuit bM sysF cC.
by move/unique_cover; apply/subsetP/coverS.
Qed.

Lemma own_trace F N p X R Q e f : own_row F X -> R \in F -> Q \in F -> e != p -> f != p ->
  e \in trace N p R :&: X -> f \in trace N p Q :&: X -> (e = f <-> trace N p R = trace N p Q).
Proof.
move=> own RF QF ep fp eR fQ; have row P x : x != p -> x \in trace N p P :&: X -> x \in P :&: X.
  by move=> xp; rewrite !in_setI in_trace // => /andP[/andP[-> _]].
split=> [|E]; first by move/(own R Q e f RF QF (row _ _ ep eR) (row _ _ fp fQ))->.
by rewrite -E in fQ; apply/(own R R e f RF RF (row _ _ ep eR) (row _ _ fp fQ)).
Qed.

End Exposing.

Section OneMarker.
Variables (T : finType) (M M1 M2 : {set {set T}}) (p : T) (X : {set T}).
Hypothesis sp : splits M M1 M2 p.
Implicit Types (A B R Q : {set T}) (F : {set {set T}}) (e f : T).
Let ps := splitsC sp.
Notation trace1 := (trace M1 p).
Notation trace2 := (trace M2 p).

(* The marker can be given to the summand M1. *)
Definition given_first := exposes M1 (p |: X) /\ exposes M2 (X :\ p).

Lemma P5 : given_first -> exposes M X.
Proof.
case=> -[F1 sys1 own1] [F2 sys2 own2]; have [b1 b2] := (binary1 sp, binary1 ps).
have circ2 B : B \in F2 -> circuit M2 B := P3_circuits b2 sys2 (connected1 ps).
have in1 A : A \in F1 -> A \in M1 by move/(P3_circuits b1 sys1 (connected1 sp))/circuit_in.
have /coverP[R0 R0F pR0] := system_covers b1 sys1 (marker1 sp).
have pX A : p \in A -> p \in A :&: (p |: X) by move=> pA; rewrite in_setI pA setU11.
have avoid A : A \in F1 :\ R0 -> p \notin A.
  by case/setD1P=> AR AF; apply: contra AR => pA;
    apply/eqP/(own1 A R0 p p AF R0F (pX _ pA) (pX _ pR0)).
pose path B : {set T} := if p \in B then R0 else set0; pose glue B := sum (path B) B.
have glueP B : B \in F2 -> [/\ glue B \in M, trace1 (glue B) = path B & trace2 (glue B) = B].
  move=> /circ2/circuit_in B2; have A1 : path B \in M1 by rewrite /path; case: ifP;
    rewrite ?zero_in ?in1.
  have E : (p \in path B) = (p \in B) by rewrite /path; case: ifP; rewrite ?inE.
  by rewrite (glue_in sp) ?(trace_glue sp) ?(trace_glue2 sp).
have out B : B \in F2 -> (glue B \subset cover M1) = false.
  by move=> BF; have [BM _ E] := glueP B BF;
    rewrite (inside_trace sp) // E (negPf (circuit_neq0 (circ2 B BF))).
have inn A : A \in F1 :\ R0 -> A \in M /\ A \subset cover M1.
  by move=> AF; have /setD1P[_ /in1 A1] := AF; rewrite (inside_in sp) ?avoid ?member_cover.
pose F := F1 :\ R0 :|: glue @: F2.
have inner : inside F (cover M1) = F1 :\ R0.
  apply/setP=> R; apply/setIdP/idP => [[/setUP[//|/imsetP[B /out + ->]]]|RF]; first by move->.
  by rewrite in_setU RF (inn R RF).2.
have outer : F :\: (F1 :\ R0) = glue @: F2.
  rewrite setDUl setDv set0U; apply/setDidPl; rewrite disjoints_subset.
  by apply/subsetP=> _ /imsetP[B /out E ->]; apply/setCP=> /inn[_]; rewrite E.
have FM R : R \in F -> R \in M by case/setUP=> [/inn[]|/imsetP[B /glueP[? _ _] ->]].
have size1 : #|F1 :\ R0|.+1 = corank M1 by case: sys1 => <- _ _; rewrite (cardsD1 R0 F1) R0F.
exists F.
  apply: (glue_system sp FM); rewrite ?(full_count sp) ?inner ?size1 ?outer //.
  - apply: succn_inj; rewrite (corank_sum sp) -size1 -(cardsID (F1 :\ R0) F) outer
      (setIidPr (subsetUl _ _)).
    rewrite card_in_imset; first by case: sys2 => ->.
    by move=> B B' /glueP[_ _ {2}<-] /glueP[_ _ {2}<-] ->.
  - move=> R /setUP[/inn[_ ->] //|/imsetP[B /glueP[_ E _] ->] _].
    by rewrite E /path; case: ifP; rewrite ?pR0.
  - move=> R /setUP[RF|/imsetP[B /glueP[_ E _] ->]].
      by have [RM RX] := inn R RF; rewrite (inside_stays sp) // (negPf (avoid R RF)).
    by rewrite E /path; case: ifP; rewrite ?inE // setD1K.
  by rewrite -imset_comp (eq_in_imset (g := id)) ?imset_id // => B /glueP[].
have place R e : R \in F -> e \in R :&: X -> e != p /\
    ([/\ R \in F1, R \subset cover M1, e \in cover M1 & e \in R :&: (p |: X)] \/
     exists B, [/\ B \in F2, R = glue B, e \in cover M2 & e \in B :&: (X :\ p)]).
  move=> RF /setIP[eR eX]; have ep : e != p by apply: contraNneq (marker_gone sp (FM R RF)) => <-.
  have eX' A : e \in A -> e \in A :&: (p |: X) by move=> eA; rewrite in_setI eA setU1r.
  split=> //; case/setUP: RF => [/[dup] /inn[_ RX] /setD1P[_ RF]|/imsetP[B BF E]].
    by left; rewrite eX' // (subsetP RX).
  have eR0 : e \notin R0.
    by apply: contra ep => /eX' eR0; apply/eqP/(own1 R0 R0 e p R0F R0F eR0 (pX _ pR0)).
  have eB : e \in B by move: eR; rewrite E in_sum /path; case: ifP; rewrite ?inE ?(negPf eR0).
  by right; exists B; rewrite (row_cover b2 sys2 BF eB) !inE eB ep.
move=> R Q e f RF QF /(place R e RF)[/eqP ep [[R1 RX e1 eR]|[B [BF -> e2 eB]]]].
  case/(place Q f QF)=> _ [[Q1 _ _]|[B [BF -> f2 _]]]; first exact: own1.
  by split=> E; [case: ep; apply: (shared sp e1); rewrite E | rewrite E out in RX].
case/(place Q f QF)=> _ [[_ QX f1 _]|[B' [B'F -> _ fB']]].
  by split=> E; [case: ep; apply: (shared ps e2); rewrite E | rewrite -E out in QX].
apply: iff_trans (own2 B B' e f BF B'F eB fB') _; split=> [-> //|E].
by have [[_ _ <-] [_ _ <-]] := (glueP B BF, glueP B' B'F); rewrite E.
Qed.

Variable F : {set {set T}}.
Hypotheses (sysF : system M F) (own : own_row F X) (fullX : full M F (cover M1)).
Let FM := sum_row sp sysF.
Let size : #|F| = corank M. Proof. by case: sysF. Qed.
Let circ R : R \in F -> circuit M R := P3_circuits (binary_sum sp) sysF (connected_sum sp).

Lemma give_marker R : R \in F -> p \in trace1 R -> (forall e, e \in R :&: X -> e \notin cover M1) ->
  given_first.
Proof.
move=> RF pR free; split; last first.
  exists (trace2 @: (F :\: inside F (cover M1))); first exact: (collapse_system sp FM).
  move=> _ _ e f /imsetP[P /setDP[PF _] ->] /imsetP[Q /setDP[QF _] ->].
  by rewrite !setIDA => /setD1P[ep eP] /setD1P[fp fQ]; apply: own_trace own PF QF ep fp eP fQ.
exists (trace1 R |: inside F (cover M1)); first by apply: (full_side_system sp FM) => //;
  apply: circ.
rewrite -(trace_inner sp FM) => _ _ e f /imsetP[P PF ->] /imsetP[Q QF ->].
have kind S x : S \in R |: inside F (cover M1) -> x \in trace1 S :&: (p |: X) ->
    x = p /\ S = R \/ [/\ x != p, p \notin trace1 S, S \in F & x \in trace1 S :&: X].
  move=> SF /setIP[xS]; rewrite in_setU1; have [E _|xp /= xX] := eqVneq x p.
    by left; rewrite (crossing_alone sp FM SF) -?E // {2}E.
  right; rewrite in_setI xS xX; case/setU1P: SF => [E|Si]; last first.
    by have [-> ->] := inner_row sp FM Si; case/setIdP: Si.
  by move: xS; rewrite E in_trace // => /andP[xR]; rewrite (negPf (free x _)) // inE xR.
case/(kind P e PF)=> [[-> ->]|[ep pP P' eP]] /(kind Q f QF)[[-> ->]|[fp pQ Q' fQ]] //.
- by split=> E; [rewrite -E eqxx in fp | rewrite -E pR in pQ].
- by split=> E; [rewrite E eqxx in ep | rewrite E pR in pP].
exact: own_trace own P' Q' ep fp eP fQ.
Qed.

(* If a crossing row exposes an element of the full side, then no other row crosses. *)
Lemma both_full R e : R \in F -> p \in trace1 R -> e \in R :&: X -> e \in cover M1 ->
  full M F (cover M2).
Proof.
move=> RF pR eRX e1; have /setIP[eR eX] := eRX;
  have ep : e != p by apply: contraNneq (marker_gone sp (FM RF)) => <-.
have alone Q : Q \in F -> p \in trace1 Q -> Q = R.
  move=> QF pQ; have := full_side_system sp FM fullX sysF QF (circ QF) pQ;
    rewrite -(trace_inner sp FM).
  case/(system_covers (binary1 sp))/(_ e1)/coverP=> _ /imsetP[P PF ->];
    rewrite in_trace // => /andP[eP _].
  have E : P = R by apply/(own _ RF _ eRX (R := P) (e := e)); rewrite ?inE ?eP //;
    case/setU1P: PF => [->|/setIdP[]].
  by rewrite E in PF; rewrite (crossing_alone sp FM PF).
apply: contraT => /(crossing_term ps sysF)[D [Q [D2 pD Qt]]];
  have QF := subsetP (terms_sub F D) Q Qt.
rewrite (crosses_both ps (FM QF)) => /(alone Q QF) E; rewrite {}E in Qt.
have eD : e \in D.
  apply/(subsetP (unique_terms (binary_sum sp) sysF (sum_rows sp sysF)
    (inside_in ps D2 pD)))/uniqueP.
  exists R; split=> // P /(subsetP (terms_sub F D)) PF eP.
  by apply/(own PF RF _ eRX (e := e)); rewrite ?inE ?eP.
by rewrite (shared sp e1 (in_cover D2 eD)) eqxx in ep.
Qed.

End OneMarker.

Section Part3.
Variable T : finType.
Implicit Types (X : {set T}) (M N K : {set {set T}}) (P : {set {set {set T}}}) (e p : T).

Lemma exposes_sum M M1 M2 p X : splits M M1 M2 p ->
  connected (contract M1 [set p]) \/ connected (contract M2 [set p]) ->
  exposes M X -> given_first M1 M2 p X \/ given_first M2 M1 p X.
Proof.
move=> sp bridge [F sysF own]; have [size _ _] := sysF; have FM := sum_row sp sysF.
have : full M F (cover M1) || full M F (cover M2).
  by case: bridge => [/(one_side_full sp sysF)|/(one_side_full (splitsC sp) sysF)]; rewrite // orbC.
wlog fullX : M1 M2 sp {bridge} / full M F (cover M1) => [main /[dup] /orP[]|_]; first exact: main.
  by rewrite orbC => /(main _ _ (splitsC sp)) both /both[]; [right | left].
have [R RF pR] := crossing_exists sp FM (collapse_system sp FM size fullX sysF).
have [/exists_inP[e eR e1]|/exists_inPn free] := boolP [exists e in R :&: X, e \in cover M1];
  last first.
  by left; apply: (give_marker sp sysF own fullX RF pR free).
right; apply: (give_marker (splitsC sp) sysF own (both_full sp sysF own fullX RF pR eR e1) RF).
  by rewrite -(crosses_both sp) ?FM.
move=> f fR; have <- : e = f by apply/(own R R e f).
by apply: contra (marker_gone sp (FM R RF)) => /(shared sp e1) <-; case/setIP: eR.
Qed.

(* Each marker is given to one of its parts, and the elements of X to theirs. *)
Definition can_give P M X := exists given : {set {set T}} -> {set T},
  [/\ forall N K e, marker P N K e -> e \in given N :|: given K,
      forall N, N \in P -> exposes N (given N)
    & forall N e, N \in P -> e \in X -> e \in cover M -> e \in cover N -> e \in given N].

Lemma can_give_join P1 M1 P2 M2 p X : joint P1 M1 P2 M2 p ->
  can_give P1 M1 (p |: X) -> can_give P2 M2 (X :\ p) -> can_give (P1 :|: P2) (two_sum M1 M2 p) X.
Proof.
move=> J [g1 [mark1 exp1 all1]] [g2 [mark2 exp2 all2]]; have J' := jointC J.
have second K : K \in P2 -> (K \in P1) = false by move/(joint_apart J')/negPf.
exists (fun N => if N \in P1 then g1 N else g2 N); split.
- have mixed N K e : N \in P1 -> K \in P2 -> e \in cover N -> e \in cover K -> e \in g1 N.
    move=> N1 K2 eN eK; have E := joint_shared J (in_elements N1 eN) (in_elements K2 eK).
    by apply: all1; rewrite // E ?setU11 //; case: J.
  move=> N K e [/setUP[] NP /setUP[] KP NK eN eK]; rewrite ?(second N NP) ?(second K KP) ?NP ?KP.
  + exact: mark1.
  + by rewrite in_setU (mixed N K).
  + by rewrite in_setU (mixed K N) ?orbT.
  exact: mark2.
- by move=> N /setUP[NP|NP]; rewrite ?(second N NP) ?NP; [apply: exp1 | apply: exp2].
move=> N e /setUP[NP|NP] eX + eN; rewrite ?(second N NP) ?NP.
  by rewrite (joint_cover J (in_elements NP eN)) => /andP[_ e1]; apply: all1; rewrite ?setU1r.
by rewrite two_sumC (joint_cover J' (in_elements NP eN)) => /andP[ep e2]; apply: all2 => //;
  apply/setD1P.
Qed.

Lemma exposes_tree P M : tree P M -> bridged P -> forall X, exposes M X -> can_give P M X.
Proof.
move: P M; apply: tree_induction => [M _ _ X exp|P1 M1 P2 M2 p J IH1 IH2 br X].
  by exists (fun=> X); split=> // [N K e [/set1P-> /set1P->]|N /set1P-> //]; rewrite eqxx.
have {}IH1 := IH1 (bridgedS (subsetUl _ _) br); have {}IH2 := IH2 (bridgedS (subsetUr _ _) br).
case/(exposes_sum (joint_splits J) (joint_bridge J br)) => [[/IH1 + /IH2]|[/IH2 + /IH1]].
  exact: can_give_join.
by rewrite two_sumC (setUC P1); apply: can_give_join (jointC J).
Qed.

Lemma tree_exposes P M : tree P M -> forall X, can_give P M X -> exposes M X.
Proof.
move: P M; apply: tree_induction => [M [bM _ _] X [g [_ exp all]]|P1 M1 P2 M2 p J IH1 IH2 X [g]].
  by apply: (exposesS bM _ (exp M (set11 M))) => e eX eM; apply: all; rewrite ?set11.
wlog [N [N1 pN pg]] : P1 M1 P2 M2 J IH1 IH2 / exists N, [/\ N \in P1, p \in cover N & p \in g N].
  move=> main /[dup] -[mark _ _]; have [N [K [N1 K2 /[dup] -[_ _ _ pN pK]]]] := joint_marker J.
  case/mark/setUP=> pg; first by apply: main => //; exists N.
  by rewrite (setUC P1) two_sumC; apply: (main _ _ _ _ (jointC J)) => //; exists K.
case=> mark exp all; have [t1 _ p1 _ _] := J; have sp := joint_splits J.
have [/subsetP in1 /subsetP in2] := (subsetUl P1 P2, subsetUr P1 P2).
apply: (P5 sp); split; [apply: IH1 | apply: IH2]; exists g; split.
- by move=> K K' e /(markerS (subsetUl P1 P2))/mark.
- by move=> K /in1/exp.
- move=> K e K1; rewrite in_setU1; have [-> _ _ pK|ep /= eX e1] := eqVneq e p.
    by rewrite (element_part t1 p1 K1 N1).
  by apply: all; rewrite ?in1 // (cover_sum sp) ep e1.
- by move=> K K' e /(markerS (subsetUr P1 P2))/mark.
- by move=> K /in2/exp.
by move=> K e /in2 KP /setD1P[ep eX] e2; apply: all; rewrite // (cover_sum sp) ep e2 orbT.
Qed.

End Part3.

Section DirectSum.
Variables (T : finType) (M : {set {set T}}).
Hypothesis bM : binary M.
Implicit Types (C R X Z : {set T}) (F s : {set {set T}}) (e : T).

(* A loop or a parallel pair is a row by itself, and a coloop lies in no row. *)
Lemma small_component e (X := component M e) : #|X| <= 2 -> has_system (restrict M X).
Proof.
move=> small; have bN := binary_restrict bM X; have [X0|[x xX]] := set_0Vmem X.
  exists set0; split=> [|R|s]; rewrite ?inE ?subset0 //; last by move->.
  by rewrite (corank_restrict bM) X0 !cards0.
have cX : circuit M X.
  have /componentP[C [cC eC _]] := xX; have CX := circuit_component cC eC.
  have [XC|/subsetPn[f /componentP[D [cD eD fD]] fC]] := boolP (X \subset C).
    by have /eqP-> : X == C by rewrite eqEsubset XC.
  suff /eqP <- : D == X by [].
  rewrite eqEcard circuit_component //; apply/(leq_trans small)/card_gt1P; exists e, f.
  by split=> //; apply: contraNneq fC => <-.
have XN : X \in restrict M X by rewrite inE (circuit_in cX) subxx.
exists [set X]; split=> [|_ /set1P->|s]; [| exact: member_cycle |].
  rewrite cards1; apply/esym/(corankE bN).
  have -> : restrict M X = [set X; set0]; last by rewrite cards2 (nonempty xX).
  apply/setP=> C; apply/idP/set2P => [/restrictP[CM /(inside_circuit cX CM)[]]|[]->]; auto.
  exact: zero_in.
rewrite subset1 => /orP[/eqP-> _|-> //]; rewrite unique_union1.
exact: dependentI XN (nonempty xX) (subxx X).
Qed.

Lemma by_components :
  has_system M <-> forall e, 2 < #|component M e| -> has_system (restrict M (component M e)).
Proof.
split=> [[F sysF] e _|large]; first by eexists; apply: component_system sysF.
have /fin_all_exists[rows rowsP] X : exists F, forall e, X = component M e ->
  system (restrict M X) F.
  have [/existsP[e /eqP->]|/existsPn none] := boolP [exists e, X == component M e]; last first.
    by exists set0 => e /eqP; rewrite (negPf (none e)).
  have [F sysF] : has_system (restrict M (component M e)).
    by case: (leqP #|component M e| 2); [apply: small_component | apply: large].
  by exists F.
have sys e := rowsP _ e erefl; have bN e := binary_restrict bM (component M e).
have within e R x : R \in rows (component M e) -> x \in R -> x \in component M e.
  by move=> RF /(row_cover (bN e) (sys e) RF)/coverP[C /restrictP[_ /subsetP]]; apply.
exists (\bigcup_e rows (component M e)); apply: hitting_system => // [|R /bigcupP[e _ RF]|Z].
- apply: (at_most_corank bM) => s /subsetP sF /set0Pn[R /[dup] Rs /sF/bigcupP[e _ RF]].
  have /(system_dependent (sys e) (subsetIr s _)) : R \in s :&: rows (component M e) by apply/setIP.
  move/(dependent_sub (restrict_sub M _)); apply: dependentS.
  apply/subsetP=> x /uniqueP[Q [/setIP[Qs QF] xQ only]]; apply/uniqueP; exists Q;
    split=> // P Ps xP.
  have /bigcupP[f _ PF] := sF P Ps; apply: only; rewrite // inE Ps.
  by rewrite -(component_eq bM (within e Q x QF xQ)) (component_eq bM (within f P x PF xP)).
- have [_ /(_ R RF)/(cycleP (bN e)) through _] := sys e.
  by apply/(cycleP bM) => x /through[C [/restrictP[CM _]]]; exists C.
case/set0Pn=> e eZ /(coindependentP bM) iso.
have alone x : x \in Z -> exists C, [/\ circuit M C, x \in C & C :&: Z = [set x]].
  move=> xZ; have [C CM CZ] := iso x xZ; have /setIP[xC _] : x \in C :&: Z by rewrite CZ set11.
  have [D [cD xD DC]] := circuit_through bM CM xC; exists D; split=> //.
  by apply/eqP; rewrite eqEsubset sub1set inE xD xZ -CZ setSI.
have [||R RF one] := @system_hitting _ _ (bN e) _ (sys e) (component M e :&: Z).
- by have [C [cC eC _]] := alone e eZ;
    rewrite (@nonempty _ e) // in_setI (subsetP (circuit_component cC eC)).
- apply/(coindependentP (bN e)) => x /setIP[xX /alone[C [cC xC CZ]]];
    have CX := component_closed bM cC xC xX.
  by exists C; [rewrite inE (circuit_in cC) | rewrite setIA (setIidPl CX)].
exists R; first by apply/bigcupP; exists e.
by rewrite -one setIA (@setIidPl _ R (component M e) _) //; apply/subsetP=> x; apply: within.
Qed.

End DirectSum.
