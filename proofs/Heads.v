(* The paper's P3: how the rows are shared out among the components.

   The rows below R are the largest family of other rows whose unique union lies in R. What they
   leave uncovered of R is a circuit, its head, and R is assigned to the component of that. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper.
Set Implicit Arguments.
Unset Strict Implicit.

Section Heads.
Variables (T : finType) (M F : {set {set T}}).
Hypotheses (bM : binary M) (sysF : system M F).
Implicit Types (C D R Q X : {set T}) (s t u : {set {set T}}) (e : T).

Definition below R := \bigcup_(s : {set {set T}} | (s \subset F :\ R) && (unique_union s \subset R))
  s.
Definition head R := R :\: cover (below R).
Definition home R := \bigcup_(e in head R) component M e.

Lemma unique_bigcup (I : finType) (P : pred I) (t : I -> {set {set T}}) e :
  e \in unique_union (\bigcup_(i | P i) t i) -> exists2 i, P i & e \in unique_union (t i).
Proof.
move=> eU; have /coverP[R /bigcupP[i Pi Rt] eR] := unique_cover eU; exists i => //.
exact: unique_sub (bigcup_sup i Pi) eU (in_cover Rt eR).
Qed.

Lemma below_rows R Q : Q \in below R -> Q != R /\ Q \in F.
Proof. by case/bigcupP=> s /andP[/subsetP sF _] /sF/setD1P. Qed.

Lemma with_below_sub R : R \in F -> R |: below R \subset F.
Proof. by move=> RF; apply/subsetP=> Q /setU1P[->|/below_rows[]]. Qed.

(* In a family with R and the rows below it, what those cover is covered twice. *)
Lemma below_twice R u e : R |: below R \subset u -> e \in unique_union u ->
  e \notin cover (below R).
Proof.
rewrite subUset sub1set => /andP[Ru bu] eu; apply/negP=> eb.
have /unique_bigcup[s /andP[_ /subsetP sR] /sR eR] := unique_sub bu eu eb.
have /coverP[Q Qb eQ] := eb; have [/eqP[]] := below_rows Qb.
exact: unique_row eu (subsetP bu Q Qb) Ru eQ eR.
Qed.

Lemma head_sub R : head R \subset R. Proof. exact: subsetDl. Qed.

(* Any rows can be trimmed to their heads. *)
Lemma trimmed_dependent (trim : {set T} -> {set T}) u : (forall R, trim R = R \/ trim R = head R) ->
  u \subset F -> u != set0 -> dependent M (once trim u).
Proof.
move=> trimmed /subsetP uF /set0Pn[R0 R0u]; pose v := \bigcup_(R in u) (R |: below R).
have sub R : R \in u -> R |: below R \subset v by move=> Ru; apply: (bigcup_sup R Ru).
have uv R : R \in u -> R \in v by move=> /sub/subsetP; apply; apply: setU11.
have vF : v \subset F by apply/bigcupsP=> R /uF; apply: with_below_sub.
apply: dependentS (system_dependent sysF vF (uv _ R0u)); apply/subsetP=> e ev.
have /coverP[Q /bigcupP[R Ru QR] eQ] := unique_cover ev; have eb := below_twice (sub R Ru) ev.
have eR : e \in R by case/setU1P: QR => [<- //|/in_cover/(_ eQ)]; rewrite (negPf eb).
apply/onceP; exists R; split=> // [|P Pu eP]; first by case: (trimmed R) => -> //; apply/setDP.
by apply: unique_row ev (uv P Pu) (uv R Ru) _ eR; case: (trimmed P) eP => -> // /setDP[].
Qed.

Lemma heads_dependent u : u \subset F -> u != set0 -> dependent M (once head u).
Proof. by apply: trimmed_dependent; right. Qed.

Lemma head_circuit R : R \in F -> circuit M (head R).
Proof.
move=> RF; have /dependent_circuit[C cC CW] : dependent M (head R).
  apply: dependentS (@heads_dependent [set R] _ (nonempty (set11 R))); last by rewrite sub1set.
  by apply/subsetP=> e /onceP[Q [/set1P->]].
have [t tF tC] := P2_circuit bM sysF cC.
have others : t :\ R \subset below R.
  apply: (bigcup_sup (t :\ R)); rewrite setSD //=; apply/subsetP=> e /uniqueP[Q [Qt eQ only]].
  apply/negPn/negP=> eR; case/negP: (eR); apply/(subsetP (head_sub R))/(subsetP CW).
  rewrite -tC; apply/uniqueP; exists Q; split=> // [|P Pt eP]; first by case/setD1P: Qt.
  by apply: only; rewrite // !inE Pt andbT; apply: contraNneq eR => <-.
have only_R e Q : e \in head R -> Q \in t -> e \in Q -> Q = R.
  case/setDP=> _ eb Qt eQ; apply: contraNeq eb => QR.
  by apply: in_cover eQ; apply: (subsetP others); apply/setD1P.
have /set0Pn[c cinC] := circuit_neq0 cC; have Rt : R \in t.
  by move: (cinC); rewrite -tC => /unique_cover/coverP[Q Qt cQ];
    rewrite -(only_R c Q) ?(subsetP CW).
suff /eqP-> : head R == C by [].
rewrite eqEsubset CW andbT -tC; apply/subsetP=> e eW; apply/uniqueP; exists R.
by split=> // [|Q]; [case/setDP: eW | apply: only_R].
Qed.

Lemma head_element R : R \in F -> exists e, e \in head R.
Proof. by move/head_circuit/circuit_neq0/set0Pn. Qed.

Lemma homeE R e : R \in F -> e \in home R -> home R = component M e.
Proof.
move=> RF /bigcupP[f fW /(component_eq bM)->]; apply/eqP; rewrite eqEsubset (bigcup_sup f fW) andbT.
apply/bigcupsP=> x /(subsetP (circuit_component (head_circuit RF) fW)) xf.
by rewrite (component_eq bM xf).
Qed.

Lemma head_home R : R \in F -> head R \subset home R.
Proof.
move=> RF; have [e eW] := head_element RF.
exact: subset_trans (circuit_component (head_circuit RF) eW) (bigcup_sup e eW).
Qed.

(* Any element of R's component lies in a circuit that is the unique union of a family with R. *)
Lemma family_through R a : R \in F -> a \in home R -> exists t D,
  [/\ t \subset F, R |: below R \subset t, circuit M D, a \in D & unique_union t \subset D].
Proof.
move=> RF /bigcupP[e eW /componentP[K [cK eK aK]]]; have cW := head_circuit RF.
have add t x : x \in unique_union (t :|: (R |: below R)) ->
    x \in unique_union t \/ x \in head R /\ (x \in cover t -> R \in t).
  move=> xU; case: (unique_unionU xU) => [|xR]; [by left | right].
  have xb := below_twice (subxx _) xR; have /coverP[Q /setU1P[-> xQ|/in_cover xb' /xb']] :=
    unique_cover xR; last first.
    by rewrite (negPf xb).
  split=> [|/coverP[P Pt xP]]; first exact/setDP.
  by rewrite -(unique_row xU _ _ xP xQ) // !inE ?Pt ?eqxx ?orbT.
have [aW|aW] := boolP (a \in head R).
  exists (set0 :|: (R |: below R)), (head R); split; rewrite ?subsetUr //.
    by rewrite set0U with_below_sub.
  by apply/subsetP=> x /add[|[]] //; rewrite unique_union0 inE.
have [D [cD cD' aD _ _]] := B1 bM cW cK eW eK aK aW.
have aD' : a \in sum (head R) D by rewrite in_sum aD (negPf aW).
have [t tF tD] := P2_circuit bM sysF cD; have [t' t'F t'D] := P2_circuit bM sysF cD'.
have found s C : s \subset F -> circuit M C -> a \in C -> unique_union s = C -> R \in s ->
  exists t D,
    [/\ t \subset F, R |: below R \subset t, circuit M D, a \in D & unique_union t \subset D].
  move=> sF cC aC sC Rs; exists (s :|: (R |: below R)), C; split; rewrite ?subsetUr //.
    by rewrite subUset sF with_below_sub.
  apply/subsetP=> x xU; rewrite -sC; have [//|[/setDP[xR _] _]] := add s x xU.
  exact: unique_sub (subsetUl _ _) xU (in_cover Rs xR).
have [Rt|Rt] := boolP (R \in t); first exact: found tD Rt.
have [Rt'|Rt'] := boolP (R \in t'); first exact: found t'D Rt'.
(* Otherwise the two families and R together cover only a proper part of D once. *)
pose v := (t :|: t') :|: (R |: below R).
have vF : v \subset F by rewrite subUset with_below_sub // subUset tF t'F.
have Rv : R \in v by rewrite !inE eqxx !orbT.
have off x : x \in unique_union v -> x \notin head R.
  move=> xv; apply/negP=> xW; have /setDP[xR _] := xW.
  have /coverP[Q Qt xQ] : x \in cover (t :|: t').
    have [xD|xD] := boolP (x \in D).
      by apply/(subsetP (coverS (subsetUl t t')))/unique_cover; rewrite tD.
    by apply/(subsetP (coverS (subsetUr t t')))/unique_cover; rewrite t'D in_sum xW.
  have E := unique_row xv (subsetP (subsetUl _ _) Q Qt) Rv xQ xR.
  by move: Qt; rewrite E inE (negPf Rt) (negPf Rt').
have vD : unique_union v \subset D :&: sum (head R) D.
  apply/subsetP=> x xv; rewrite in_setI in_sum (negPf (off x xv)) andbb.
  have [/unique_unionU[]|[xW _]] := add _ x xv; rewrite ?tD ?t'D ?in_sum ?(negPf (off x xv)) //.
  by rewrite (negPf (off x xv)) in xW.
have dep := dependentS vD (system_dependent sysF vF Rv).
have := circuit_min cD dep (subsetIl _ _); rewrite (circuit_min cD' dep (subsetIr _ _)).
by move/(eq_at e); rewrite in_sum eW; case: (e \in D).
Qed.

(* Of the components of any rows, one is last: nothing below these rows meets it. If not, there
   would be a cycle of components, and families as above would cover no circuit once. *)
Lemma last_home u : u \subset F -> u != set0 ->
  exists2 R, R \in u & forall Q e, Q \in u -> e \in home R -> e \notin cover (below Q).
Proof.
move=> uF u0; pose meets X Q := [exists e in X, e \in cover (below Q)].
have [/exists_inP[R Ru /exists_inPn none]|/exists_inPn all] :=
    boolP [exists R in u, ~~ [exists Q in u, meets (home R) Q]].
  by exists R => // Q e /none/exists_inPn; apply.
have [next nextP] : exists next : {set T} -> {set T},
    forall R, R \in u -> next (home R) \in u /\ meets (home R) (next (home R)).
  exists (fun X => odflt set0 [pick Q in u | meets X Q]) => R /all/negPn/exists_inP[Q Qu mQ].
  by case: pickP => [P /andP[] //|/(_ Q)]; rewrite Qu mQ.
exfalso; clear all; have [n] := ubnP #|u|; elim: n u uF u0 nextP => // n IH u uF u0 nextP small.
pose u' := [set next (home R) | R in u].
have u'u : u' \subset u by apply/subsetP=> _ /imsetP[R /nextP[? _] ->].
have [/imset_injP inj|fewer] := boolP (#|u'| == #|u|); last first.
  apply: (IH u'); rewrite ?imset_eq0 ?(subset_trans u'u) //.
    by move=> R /(subsetP u'u) Ru; split; [apply/imsetP; exists R | case: (nextP R Ru)].
  by rewrite -ltnS; apply: leq_trans small; rewrite ltnS ltn_neqAle fewer subset_leq_card.
have /fin_all_exists[t tP] R : exists t, R \in u -> exists a D,
    [/\ t \subset F /\ R |: below R \subset t, circuit M D /\ unique_union t \subset D,
        a \in D, a \in home R & a \in cover (below (next (home R)))].
  have [Ru|_] := boolP (R \in u); last by exists set0.
  have [_ /exists_inP[a aR ab]] := nextP R Ru.
  by have [t [D [? ? ? ? ?]]] := family_through (subsetP uF R Ru) aR; exists t => _; exists a, D.
pose v := \bigcup_(R in u) t R.
have vF : v \subset F by apply/bigcupsP=> R /tP[a [D [[]]]].
have sub R : R \in u -> R |: below R \subset v.
  by move=> Ru; have [a [D [[_ /subset_trans bt] _ _ _ _]]] := tP R Ru; apply/bt/(bigcup_sup R Ru).
have inhome R e : R \in u -> e \in unique_union (t R) -> home R = component M e.
  move=> Ru et; have [a [D [_ [cD /subsetP tD] aD aR _]]] := tP R Ru.
  by rewrite (homeE (subsetP uF R Ru) aR);
    apply/esym/(component_eq bM)/(subsetP (circuit_component cD aD))/tD.
have /set0Pn[R0 /sub/subsetP/(_ _ (setU11 _ _))] := u0.
case/(system_dependent sysF vF)/dependent_circuit=> K cK /subsetP Kv.
have /set0Pn[e eK] := circuit_neq0 cK; have [R Ru et] := unique_bigcup (Kv e eK).
have [a [D [_ [cD tD] aD _]]] := tP R Ru; apply/negP/(below_twice (sub _ (nextP R Ru).1))/Kv.
rewrite (circuit_min cD (circuit_dependent cK)) //; apply: subset_trans tD; apply/subsetP=> x xK.
have [Q Qu xt] := unique_bigcup (Kv x xK); rewrite (inj R Q) //= (inhome R e) // (inhome Q x) //.
by rewrite (component_eq bM (subsetP (circuit_component cK eK) x xK)).
Qed.

(* A row meets its own component in its head. *)
Lemma row_home R : R \in F -> R :&: home R = head R.
Proof.
move=> RF; have [|_ /set1P-> last] := @last_home [set R] _ (nonempty (set11 R));
  first by rewrite sub1set.
apply/eqP; rewrite eqEsubset subsetI head_sub head_home // !andbT.
by apply/subsetP=> e /setIP[eR eX]; rewrite in_setD last ?set11.
Qed.

Lemma P3_circuits R : connected M -> R \in F -> circuit M R.
Proof.
move=> /connectedP conn RF; have [e /(subsetP (head_home RF)) eX] := head_element RF.
have := head_circuit RF; rewrite -row_home // (setIidPl _) // (homeE RF eX); apply/subsetP=> f fR.
apply: conn (row_cover bM sysF RF fR); apply: (@component_cover _ _ e).
by rewrite -(homeE RF eX).
Qed.

(* If a unique union lies in one component, only that component's own rows meet it. *)
Lemma own_rows e u Q x : u \subset F -> unique_union u \subset component M e ->
  Q \in u -> x \in Q -> x \in component M e -> home Q = component M e.
Proof.
move=> uF uX Qu xQ xX; have inF := subsetP uF; have [R Ru last] := last_home uF (nonempty Qu).
have own P y : P \in u -> y \in P -> y \in home R -> y \in head P /\ home P = home R.
  move=> Pu yP yR; have yW : y \in head P by rewrite in_setD last.
  by rewrite (homeE (inF R Ru) yR) (homeE (inF P Pu) (subsetP (head_home (inF P Pu)) y yW)).
suff E : home R = component M e by rewrite -E in xX *; case: (own Q x).
pose w := [set P in u | home P == home R].
have wF : w \subset F by apply/subsetP=> P /setIdP[/inF].
have /nonempty/(heads_dependent wF) : R \in w by rewrite inE Ru /=.
case/dependent_nonempty=> y /onceP[P [/setIdP[Pu /eqP PR] yW only]].
have yR : y \in home R by rewrite -PR (subsetP (head_home (inF P Pu))).
rewrite (homeE (inF R Ru) yR); apply/(component_eq bM)/(subsetP uX)/uniqueP; exists P.
split=> // [|P' P'u yP']; first by case/setDP: yW.
by have [? E] := own P' y P'u yP' yR; apply: only; rewrite // inE P'u E /=.
Qed.

Lemma component_is_home e : e \in cover M -> exists2 R, R \in F & home R = component M e.
Proof.
move=> /(component_self bM) ee; have /componentP[C [cC eC _]] := ee.
have [s sF sC] := P2_circuit bM sysF cC; move: (eC); rewrite -sC => /unique_cover/coverP[R Rs eR].
by exists R; [apply: (subsetP sF) | apply: own_rows sF _ Rs eR ee; rewrite sC circuit_component].
Qed.

(* The components can be listed from last to first. *)
Lemma home_order u : u \subset F -> exists depth : {set T} -> nat, forall R Q e,
  R \in u -> Q \in u -> e \in home R -> e \in cover (below Q) -> depth (home Q) < depth (home R).
Proof.
have [n] := ubnP #|u|; elim: n u => // n IH u small uF.
have [->|/(last_home uF)[L Lu last]] := eqVneq u set0; first by exists (fun=> 0) => R; rewrite inE.
have [||depth deeper] := IH (u :\ L); first by move: small; rewrite (cardsD1 L u) Lu.
  exact: subset_trans (subD1set u L) uF.
exists (fun X => if X == home L then 0 else (depth X).+1) => R Q e Ru Qu eR eb.
have [E|RL] := eqVneq (home R) (home L); first by rewrite E in eR; case/negP: (last Q e Qu eR).
have [//|QL] := eqVneq (home Q) (home L).
by apply: deeper eR eb; apply/setD1P; split=> //;
  [apply: contraNneq RL | apply: contraNneq QL] => ->.
Qed.

Lemma heads_system : system M (head @: F).
Proof.
apply: image_system; [by case: sysF | | exact: heads_dependent].
by move=> R /head_circuit/circuit_in/(member_cycle bM).
Qed.

Lemma head_id R : R \in F -> circuit M R -> head R = R.
Proof. by move=> RF cR; apply: (circuit_min cR (circuit_dependent (head_circuit RF)) (head_sub R)).
  Qed.

End Heads.
