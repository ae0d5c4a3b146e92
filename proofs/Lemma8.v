(* Lemma 8: one side of a 2-sum is full. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads.
From CycleSystems Require Import Restriction TwoSums LinearTests.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lemma8a.
Variables (T : finType) (M M1 M2 F : {set {set T}}) (p : T).
Hypothesis sp : splits M M1 M2 p.
Implicit Types (A B C R Q : {set T}) (s : {set {set T}}) (x : T).
Let ps := splitsC sp.
Notation trace1 := (trace M1 p).
Notation trace2 := (trace M2 p).
Notation inner := (inside F (cover M1)).
Hypotheses (FM : forall R, R \in F -> R \in M) (size : #|F| = corank M) (fullX :
  full M F (cover M1)).

Lemma inner_row R : R \in inner -> trace1 R = R /\ p \notin R.
Proof. by case/setIdP=> /FM RM RX; rewrite (inside_stays sp) // (marker_gone sp). Qed.

Lemma trace_inner R : trace1 @: (R |: inner) = trace1 R |: inner.
Proof. by rewrite imsetU1 (eq_in_imset (g := id)) ?imset_id // => Q /inner_row[]. Qed.

Lemma crossing_alone R Q : Q \in R |: inner -> p \in trace1 Q -> Q = R.
Proof. by case/setU1P=> // /inner_row[-> /negPf->]. Qed.

Lemma trace_injective R : p \in trace1 R -> {in R |: inner &, injective trace1}.
Proof.
move=> pR Q Q' /setU1P[->|Qi] Q'i E; first by rewrite (crossing_alone Q'i) -?E.
case/setU1P: Q'i E => [-> E|/inner_row[-> _] <-]; last by case: (inner_row Qi).
by rewrite (crossing_alone (setU1r R Qi)) ?E.
Qed.

Lemma outer_injective : system M2 (trace2 @: (F :\: inner)) -> {in F :\: inner &, injective trace2}.
Proof. by case=> E _ _; apply/imset_injP; rewrite E (other_count sp). Qed.

Lemma crossing_exists : system M2 (trace2 @: (F :\: inner)) -> exists2 R, R \in F & p \in trace1 R.
Proof.
move=> sys2; have [B [cB pB _]] := path1 ps (marker1 ps);
  have [s sF E] := P2_circuit (binary1 ps) sys2 cB.
move: pB; rewrite -E => /unique_cover/coverP[_ /(subsetP sF)/imsetP[R /setDP[RF _] ->] pR].
by exists R; rewrite // (crosses_both sp) ?FM.
Qed.

Lemma once_trace N s u x : x != p -> x \in once (trace N p) u -> u \subset s ->
  (forall Q, Q \in s -> x \in trace N p Q -> Q \in u) -> x \in unique_union s.
Proof.
move=> xp /onceP[R [Ru xR only]] /subsetP us all; move: (xR); rewrite in_trace // => /andP[xinR xN].
apply/uniqueP; exists R; split=> // [|Q Qs xQ]; first exact: us.
have xt : x \in trace N p Q by rewrite in_trace // xQ.
exact/only/xt/all.
Qed.

Lemma glue_system : (forall R, R \in F -> ~~ (R \subset cover M1) -> p \notin trace1 R ->
  trace1 R = set0) ->
  (forall R, R \in F -> p \in trace1 R -> system M1 (trace1 R |: inner)) ->
  system M2 (trace2 @: (F :\: inner)) -> system M F.
Proof.
move=> plain sys1 sys2; split=> // [R /FM/(member_cycle (binary_sum sp)) //|s sF /set0Pn[R0 R0s]].
have inF := subsetP sF.
have near R Q : R \in F -> p \in trace1 R -> Q \in s :&: (R |: inner) ->
    (forall P, P \in s -> p \in trace1 P -> P = R) ->
    exists A, [/\ A \in M1, A != set0, A :\ p \subset unique_union s & p \in A -> R \in s].
  move=> RF pR Qs alone; have sub := subsetIr s (R |: inner).
  have := sys1 R RF pR; rewrite -trace_inner => /system_dependent/(_ (imsetS _ sub) (imset_f _ Qs)).
  rewrite once_image; last by apply: sub_in2 (trace_injective pR); apply/subsetP.
  case/dependentP=> A [A1 A0 /subsetP As]; exists A; split=> //; last first.
    by case/As/onceP=> P [/setIP[Ps _] /(alone P Ps) <-].
  apply/subsetP=> x /setD1P[xp /As xs]; apply: (once_trace xp xs (subsetIl _ _)) => P Ps xP.
  rewrite !inE Ps inF //=; have [/(alone P Ps)->|pP] := boolP (p \in trace1 P);
    first by rewrite eqxx.
  by apply/orP; right; apply: contraLR xP => /(plain P (inF P Ps))->; rewrite ?inE.
have inside_done A : A \in M1 -> A != set0 -> A :\ p \subset unique_union s -> p \notin A ->
    dependent M (unique_union s).
  by move=> A1 A0 As pA; apply: (dependentI (inside_in sp A1 pA) A0 (subset_trans _ As));
    rewrite subsetD1 subxx.
have [/eqP|[Q Qs]] := set_0Vmem (s :\: inner).
  rewrite setD_eq0 => /subsetP si; have [R RF pR] := crossing_exists sys2.
  have none P : P \in s -> (p \in trace1 P) = false by case/si/inner_row=> -> /negPf.
  have [|P /none-> //|A [A1 A0 As pA]] := near R R0 RF pR; first by rewrite in_setI R0s setU1r ?si.
  by apply: (inside_done A) => //; apply/negP=> /pA/none; rewrite pR.
have := system_dependent sys2 (imsetS _ (setSD inner sF)) (imset_f _ Qs).
rewrite once_image; last by apply: sub_in2 (outer_injective sys2); apply/subsetP/setSD.
case/dependentP=> B [B2 B0 /subsetP Bs].
have outer P x : P \in s -> x \in trace2 P -> P \in s :\: inner.
  by move=> Ps /nonempty P0; rewrite !inE Ps (inside_trace sp) ?(negPf P0) ?andbF // FM ?inF.
have far x : x \in B -> x != p -> x \in unique_union s.
  by move=> /Bs xs xp; apply: (once_trace xp xs (subsetDl _ _)) => P; apply: outer.
have [pB|pB] := boolP (p \in B); last first.
  by apply/(dependentI (inside_in ps B2 pB) B0)/subsetP=> x xB; apply: (far x xB);
    apply: contraNneq pB => <-.
have /onceP[R [/setDP[Rs _] pR only]] := Bs p pB.
have [|||A [A1 A0 As _]] := near R R (inF R Rs); first by rewrite (crosses_both sp) ?FM ?inF.
- by rewrite in_setI Rs setU11.
- by move=> P Ps; rewrite (crosses_both sp) ?FM ?inF // => pP; apply: only (outer P p Ps pP) pP.
have [pA|] := boolP (p \in A); last exact: inside_done.
have E : (p \in A) = (p \in B) by rewrite pA pB.
apply: (dependentI (glue_in sp A1 B2 E)).
  by apply: contraNneq A0 => AB0;
    rewrite -(trace_glue sp A1 B2 E) AB0 trace_id // (zero_in (binary1 sp)).
apply/subsetP=> x; rewrite in_sum; have [->|xp] := eqVneq x p; first by rewrite pA pB.
by case xA: (x \in A) => /= xB; [apply/(subsetP As)/setD1P | apply: far].
Qed.

Hypothesis sysF : system M F.

Lemma full_side_system R : R \in F -> circuit M R -> p \in trace1 R ->
  system M1 (trace1 R |: inner).
Proof.
move=> RF cR pR; have subF : R |: inner \subset F by apply/subsetP=> Q /setU1P[->|/setIdP[]].
rewrite -trace_inner; apply: image_system
  => [|Q /(subsetP subF)/FM/(trace_in sp)|s sR /set0Pn[Q0 Q0s]].
- move: fullX; rewrite (full_count sp) cardsU1 => /eqP <-.
  by have [/inner_row[E]|] := boolP (R \in inner); rewrite // -{1}E pR.
- exact: (member_cycle (binary1 sp)).
have /dependentP[C [CM C0 /subsetP Cs]] := system_dependent sysF (subset_trans sR subF) Q0s.
have [C1 C2 pC E] := traces sp CM.
have far x : x \in trace2 C -> x != p -> R \in s /\ x \in R.
  move=> + xp; rewrite in_trace // => /andP[/Cs/unique_cover/coverP[Q Qs xQ] x2].
  case/setU1P: (subsetP sR Q Qs) => [<- //|/setIdP[_ /subsetP/(_ x xQ) x1]].
  by case/eqP: xp; apply: (shared sp).
apply: (dependentI C1).
  apply: contraTneq pR => A0; move: E pC; rewrite A0 sumC sum0 inE => E /esym/negbT pC.
  have <- : C = R.
    apply/(circuit_min cR (dependentI CM C0 (subxx C)))/subsetP=> x xC.
    by case: (far x); rewrite -?E //; apply: contraNneq (marker_gone sp CM) => <-.
  by rewrite A0 inE.
apply/subsetP=> x; have [->|xp] := eqVneq x p; last first.
  rewrite in_trace // => /andP[/Cs xs x1].
  by rewrite (@eq_once _ _ _ x) // => Q _; rewrite in_trace // x1 andbT.
rewrite pC => /nonempty/(off_marker ps C2)[y /far yR /yR[Rs _]].
by apply/onceP; exists R; split=> // Q /(subsetP sR); apply: crossing_alone.
Qed.

(* In a stopping set of the collapsed family, put the rest of a cocircuit of M1 in place of p. *)
Lemma collapse_system : system M2 (trace2 @: (F :\: inner)).
Proof.
have [b2 bM] := (binary1 ps, binary_sum sp); apply: hitting_system => //.
- by rewrite -(other_count sp size fullX) leq_imset_card.
- by move=> _ /imsetP[R /setDP[/FM/(trace_in ps) R2 _] ->]; apply: member_cycle.
move=> Z Z0 /(coindependentP b2) isoZ.
have [W [pW isoW oddW]] : exists W : {set T},
    [/\ p \notin W, isolating M1 W & forall A, A \in M1 -> odd #|A :&: W| = (p \in A) && (p \in Z)].
  have [W [pW isoW oddW]] := cocircuit_through (binary1 sp) (noloop1 sp); case: (p \in Z).
    by exists W; split=> // A /oddW->; rewrite andbT.
  by exists set0; split=> [|x|A _]; rewrite ?inE ?setI0 ?cards0 ?andbF.
have covered N (Y : {set T}) x : isolating N Y -> x \in Y -> x \in cover N.
  by move=> iso /iso[C CN E]; apply: (in_cover CN); have := set11 x; rewrite -E => /setIP[].
pose Z' := W :|: Z :\ p.
have meet C : C \in M -> C :&: Z' = (trace1 C :&: W) :|: (trace2 C :&: Z :\ p).
  move=> CM; apply/setP=> x; rewrite !(in_setU, in_setI, in_setD1).
  have [->|xp] := eqVneq x p; first by rewrite (negPf pW) !andbF.
  rewrite !in_trace //=; move/implyP: (covered _ _ x isoW); move/implyP: (covered _ _ x isoZ).
  by case: (x \in C); case: (x \in W); case: (x \in Z); case: (x \in cover M1);
    case: (x \in cover M2).
have glue A B : A \in M1 -> B \in M2 -> (p \in A) = (p \in B) ->
    exists2 C, C \in M & C :&: Z' = (A :&: W) :|: (B :&: Z :\ p).
  move=> A1 B2 E; have CM := glue_in sp A1 B2 E; exists (sum A B) => //.
  by rewrite meet // (trace_glue sp) // (trace_glue2 sp).
have /coverP[A0 A01 pA0] := marker1 sp.
have W0 : p \notin Z -> W = set0.
  move=> /negPf pZ; have [//|[x /isoW[A /oddW + E]]] := set_0Vmem W.
  by rewrite E cards1 pZ andbF.
have [||R RF] := @system_hitting _ _ bM _ sysF Z'.
- have [pZ|pZ] := boolP (p \in Z).
    have := oddW A0 A01; rewrite pA0 pZ => /odd_gt0/card_gt0P[x /setIP[_ xW]].
    by apply: (@nonempty _ x); rewrite inE xW.
  by apply: subset_neq0 Z0; rewrite subsetU // subsetD1 subxx pZ orbT.
- apply/(coindependentP bM) => x /setUP[/isoW[A A1 AW]|/setD1P[xp /isoZ[B B2 BZ]]].
    have := oddW A A1; rewrite AW cards1 => /esym/andP[pA /isoZ[B B2 BZ]].
    have /setIP[pB _] : p \in B :&: Z by rewrite BZ set11.
    by have [|C CM] := glue A B A1 B2; rewrite ?pA ?pB // AW BZ setDv setU0; exists C.
  have Bx : B :&: Z :\ p = [set x] by rewrite BZ; apply/setDidPl; rewrite disjoints1 inE.
  have [pB|/negPf pB] := boolP (p \in B).
    have /W0 E : p \notin Z by apply: contra xp => pZ; rewrite eq_sym -in_set1 -BZ; apply/setIP.
    by have [|C CM] := glue A0 B A01 B2; rewrite ?pA0 ?pB // Bx E setI0 set0U; exists C.
  by have [|C CM] := glue set0 B (zero_in (binary1 sp)) B2; rewrite ?inE ?pB // Bx set0I set0U;
    exists C.
have [R1 R2 pR _] := traces sp (FM RF); rewrite meet ?FM // cardsU.
have -> : (trace1 R :&: W) :&: (trace2 R :&: Z :\ p) = set0.
  apply/setP=> x; rewrite in_set0; apply/setIP=> -[/setIP[/(in_cover R1) x1 _]].
  by case/setD1P=> /eqP xp /setIP[/(in_cover R2)/(shared sp x1)].
rewrite cards0 subn0 => one; have {}one : #|trace2 R :&: Z| = 1.
  by rewrite (cardsD1 p) in_setI -pR -oddW //; move: one; case: #|trace1 R :&: W| => [|[]].
exists (trace2 R) => //; apply: imset_f; rewrite !inE RF andbT (inside_trace sp) ?FM //=.
by apply/eqP=> E; move: one; rewrite E set0I cards0.
Qed.

End Lemma8a.

Section OddCircuit.
Variables (T : finType) (M M1 M2 F : {set {set T}}) (p : T).
Hypotheses (sp : splits M M1 M2 p) (sysF : system M F).
Implicit Types (A C D R Q : {set T}).

Lemma sum_rows : F \subset M.
Proof. by apply/subsetP=> R /(P3_circuits (binary_sum sp) sysF (connected_sum sp))/circuit_in. Qed.

Lemma sum_row R : R \in F -> R \in M. Proof. exact: (subsetP sum_rows). Qed.

(* A side that is not full has a cycle with a crossing row among its terms. *)
Lemma crossing_term : ~~ full M F (cover M1) ->
  exists D R, [/\ D \in M1, p \notin D, R \in terms F D & p \in trace M1 p R].
Proof.
have bM := binary_sum sp; move=> notfull.
have [/exists_inP[D D1 /andP[pD /exists_inP[R Rt pR]]]|/exists_inPn none] :=
  boolP [exists D in M1, (p \notin D) && [exists R in terms F D, p \in trace M1 p R]].
  by exists D, R.
case/(fullP bM sysF sum_rows): notfull => D R DM DX Rt; apply: contraT => out.
move: (none D (inside_member sp DM DX)); rewrite (marker_gone sp DM) => /exists_inPn stay.
pose u := [set Q in terms F D | ~~ (Q \subset cover M1)].
have ut : u \subset terms F D by apply/subsetP=> Q /setIdP[].
have /(system_dependent sysF (subset_trans ut (terms_sub F D))) : R \in u by apply/setIdP.
case/dependent_nonempty=> x /uniqueP[Q [/setIdP[Qt outQ] xQ only]];
  have QF := subsetP (terms_sub F D) Q Qt.
have x1 : x \notin cover M1.
  have xp : x != p by apply: contraNneq (marker_gone sp (sum_row QF)) => <-.
  have /(eq_at x) := circuit_crosses sp (P3_circuits bM sysF (connected_sum sp) QF) outQ
    (stay Q Qt).
  by rewrite in_trace // xQ inE eqbF_neg.
case/negP: (x1); apply/(subsetP DX)/(subsetP (unique_terms bM sysF sum_rows DM))/uniqueP; exists Q.
by split=> // P Pt xP; apply: only; rewrite // inE Pt; apply/subsetPn; exists x.
Qed.

(* Every path meets each component of its side. So that circuit can be made to meet any path. *)
Lemma odd_circuit_meeting D R A : D \in M1 -> p \notin D -> R \in terms F D -> A \in M1 ->
  p \in A ->
  exists C y, [/\ circuit M1 C, p \notin C, R \in terms F C, y \in C & y \in A].
Proof.
move=> D1 pD Rt A1 pA; have b1 := binary1 sp; pose N := delete M1 [set p].
have bN : binary N := binary_delete b1 _.
have circN C : circuit N C = circuit M1 C && (p \notin C).
  by rewrite /N deleteE circuit_restrict subsetC sub1set inE.
have lin : linear N (fun C => R \in terms F C).
  apply: sub_in2 (terms_linear (binary_sum sp) sysF sum_rows R) => C.
  by rewrite in_delete1 => /andP[]; apply: (inside_in sp).
have [|C0 cC0 oddC0] := @odd_circuit _ _ bN _ D lin _ Rt; first by rewrite in_delete1 D1.
have /set0Pn[c cC] := circuit_neq0 cC0; have [y yA yc] : exists2 y, y \in A & y \in component N c.
  have [cA|cA] := boolP (c \in A); first by exists c;
    rewrite // (subsetP (circuit_component cC0 cC)).
  move: cC0; rewrite circN => /andP[/circuit_in/in_cover/(_ cC)/(path1 sp)[Q [cQ cinQ pQ]] _].
  have QN : sum Q A \in N by rewrite in_delete1 (sum_in b1 (circuit_in cQ) A1) in_sum pQ pA.
  have [|K [cK cinK KQA]] := @circuit_through _ _ bN _ c QN; first by rewrite in_sum cinQ.
  move: (cK); rewrite circN => /andP[cK1 pK]; have /subsetPn[y yK yQ] : ~~ (K \subset Q).
    by apply: contra pK => /(circuit_min cQ (circuit_dependent cK1))->.
  exists y; last by apply/componentP; exists K.
  by move: (subsetP KQA y yK); rewrite in_sum (negPf yQ).
have [C [+ yC oddC]] := odd_circuit_through bN lin cC0 oddC0 cC yc.
by rewrite circN => /andP[cC1 pC]; exists C, y.
Qed.

End OddCircuit.

(* Otherwise each side has a circuit whose terms cover an element of the other's circuit twice. *)
Lemma one_side_full (T : finType) (M M1 M2 F : {set {set T}}) (p : T) :
  splits M M1 M2 p -> system M F -> connected (contract M1 [set p]) ->
  full M F (cover M1) || full M F (cover M2).
Proof.
move=> sp sysF /connectedP bridge; have ps := splitsC sp; have FM := sum_rows sp sysF.
have [[b1 b2] bM] := (binary1 sp, binary1 ps, binary_sum sp).
apply: contraT => /norP[/(crossing_term sp sysF)[D [R1 [D1 pD R1D pR1]]]].
case/(crossing_term ps sysF)=> C0 [R2 [C02 pC0 R2C0 pR2]].
have row K R : R \in terms F K -> R \in M by move/(subsetP (terms_sub F K))/(subsetP FM).
have [R1M R2M] := (row _ _ R1D, row _ _ R2C0); rewrite (crosses_both sp) // in pR1.
have [C [y [cC pC R2C yC]]] := odd_circuit_meeting ps sysF C02 pC0 R2C0 (trace_in ps R1M) pR1.
have yp : y != p by apply: contraNneq pC => <-.
rewrite in_trace // => /andP[yR1 y2]; have CM := inside_in ps (circuit_in cC) pC.
have [Q [Q2 pQ yQ alone]] : exists Q, [/\ Q \in M2, p \in Q, y \notin Q &
    forall L, L \in M2 -> L \subset C :|: Q -> p \notin L -> y \notin L -> L = set0].
  have [K [cK yK pK]] := path1 ps y2; have [Q [cQ cCQ pQ _ pair]] := B1 b2 cC cK yC yK pK pC.
  have pCQ : p \in sum C Q by rewrite in_sum pQ (negPf pC).
  have alone L : L \in M2 -> L \subset C :|: Q -> p \notin L -> y \notin L -> L = set0.
    by move=> L2 /(pair L L2)[]->; rewrite ?yC ?pQ ?pCQ.
  have [yQ|yQ] := boolP (y \in Q); last by exists Q; rewrite circuit_in.
  exists (sum C Q); rewrite circuit_in // (in_sum _ _ y) yC yQ; split=> // L.
  by have -> : C :|: sum C Q = C :|: Q; [same_set | apply: alone].
(* Complete each path of the first side by Q. *)
pose close (A : {set T}) : {set T} := if p \in A then Q else set0.
have close2 A : close A \in M2 by rewrite /close; case: ifP; rewrite // zero_in.
have closeQ A : close A \subset Q by rewrite /close; case: ifP; rewrite // sub0set.
have closeM A : A \in M1 -> sum A (close A) \in M.
  by move=> A1; apply: (glue_in sp) => //; rewrite /close; case: ifP; rewrite ?inE.
pose N := contract M1 [set p]; have bN : binary N := binary_contract b1 _.
have lessN A : A \in M1 -> A :\ p \in N by move=> A1; apply/imsetP; exists A.
have back A : A \in M1 -> trace M1 p (A :\ p) = A.
  by move=> A1; apply/(trace_less sp A1)/setIidPl/(subset_trans (subD1set A p))/member_cover.
pose test K := R1 \in terms F (sum (trace M1 p K) (close (trace M1 p K))).
have lin : linear N test.
  move=> _ _ /imsetP[A A1 ->] /imsetP[A' A'1 ->]; rewrite -sumD /test !back ?sum_in //.
  rewrite -(terms_linear bM sysF FM R1) ?closeM //; congr (R1 \in terms F _); rewrite /close in_sum.
  by case: (p \in A); case: (p \in A') => /=; same_set.
have [|K0 cK0 oddK0] := odd_circuit bN lin (lessN D D1);
  first by rewrite /test back // /close (negPf pD) sum0.
rewrite (crosses_both ps) // in pR2; have R21 := trace_in sp R2M.
have [f fA fp] := off_marker sp R21 (nonempty pR2); move: (fA);
  rewrite in_trace // => /andP[fR2 f1].
have /set0Pn[k kK0] := circuit_neq0 cK0; have fk : f \in component N k.
  by apply: bridge; [apply: in_cover (circuit_in cK0) kK0 | apply/(in_cover (lessN _ R21))/setD1P].
have [K [cK fK]] := odd_circuit_through bN lin cK0 oddK0 kK0 fk.
have /imsetP[A A1 KA] := circuit_in cK; rewrite /test KA back //; set C' := sum A _ => R1C'.
have C'M : C' \in M := closeM A A1; pose v := terms F C :|: terms F C'.
have vF : v \subset F by rewrite subUset !terms_sub.
have /(system_dependent sysF vF)/dependentP[L [LM L0 /subsetP Lv]] : R2 \in v by rewrite inE R2C.
have [sC sC'] := (subsetP (unique_terms bM sysF FM CM), subsetP (unique_terms bM sysF FM C'M)).
have where_ x : x \in L -> (x \in C :|: Q) || (x \in A).
  case/Lv/unique_unionU=> [/sC|/sC']; first by rewrite in_setU => ->.
  by move: (subset_at x (closeQ A)); rewrite /C'; by_cases.
have CQ2 : C :|: Q \subset cover M2 by rewrite subUset !member_cover // circuit_in.
have fL : f \notin L.
  apply: contra fp => /Lv/(unique_sub (subsetUl _ _))/(_ (in_cover R2C fR2))/sC.
  by move/(in_cover (circuit_in cC))/(shared sp f1)->.
have yL : y \notin L.
  apply: contra yp => /Lv/(unique_sub (subsetUr _ _))/(_ (in_cover R1C' yR1))/sC'.
  by rewrite in_sum (negPf (contra (subsetP (closeQ A) y) yQ)) addbF
    => /(in_cover A1)/(shared ps y2)->.
have L1 : trace M1 p L = set0.
  apply/(only_marker sp (trace_in sp LM))/(independent_eq0 (circuit_less cK fK)
    (lessN _ (trace_in sp LM))).
  apply/subsetP=> x /setD1P[xp]; rewrite in_trace // KA !in_setD1 xp => /andP[xL x1].
  apply/andP; split; first by apply: contraNneq fL => <-.
  by case/orP: (where_ x xL) => // /(subsetP CQ2)/(shared sp x1)/eqP; rewrite (negPf xp).
have LY : L \subset cover M2 by rewrite (inside_trace ps) // L1.
have pL := marker_gone sp LM; case/eqP: L0; apply: (alone L (inside_member ps LM LY)) => //.
apply/subsetP=> x xL; case/orP: (where_ x xL) => // /(in_cover A1)/(shared ps (subsetP LY x xL)) E.
by rewrite -E xL in pL.
Qed.
