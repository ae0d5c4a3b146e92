(* Trees of 2-sums. Each marker splits a tree into two, and the matroid into their 2-sum. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components TwoSums.
Set Implicit Arguments.
Unset Strict Implicit.

Section Trees.
Variable T : finType.
Implicit Types (A B C X : {set T}) (M N K : {set {set T}}) (P : {set {set {set T}}}) (e p x : T).

Lemma elementsP P x : reflect (exists2 N, N \in P & x \in cover N) (x \in elements P).
Proof.
apply: (iffP (coverP _ _)) => [[C /coverP[N NP CN] xC]|[N NP /coverP[C CN xC]]].
  by exists N => //; apply: in_cover xC.
by exists C => //; apply: in_cover CN.
Qed.

Lemma in_elements P N x : N \in P -> x \in cover N -> x \in elements P.
Proof. by move=> NP xN; apply/elementsP; exists N. Qed.

Lemma elementsU P P' : elements (P :|: P') = elements P :|: elements P'.
Proof. by rewrite /elements /cover !bigcup_setU. Qed.

Definition is_part M := [/\ binary M, connected M & 2 < #|cover M|].

Lemma third M p e : is_part M -> exists x, [/\ x \in cover M, x != p & x != e].
Proof.
case=> _ _ three; have /subsetPn[x xM] : ~~ (cover M \subset [set p; e]).
  by apply: contraL three => /subset_leq_card; rewrite cards2 -leqNgt => /leq_trans; apply;
    case: (p != e).
by rewrite !inE => /norP[]; exists x.
Qed.

Lemma connected_noloop M p x : connected M -> x \in cover M -> x != p -> [set p] \notin M.
Proof.
move=> conn xM; apply: contra => pM; have [C /and3P[/circuitP[_ _ least]]] :=
  conn x p xM (in_cover pM (set11 p)).
by move=> xC pC; rewrite -in_set1 (least _ pM (nonempty (set11 p))) ?sub1set.
Qed.

Lemma part_noloop M p : is_part M -> [set p] \notin M.
Proof. by move=> part; have [x [xM xp _]] := third p p part;
  case: part => _ /connected_noloop/(_ xM xp). Qed.

Lemma part_splits M N p : is_part M -> is_part N -> cover M :&: cover N = [set p] ->
  splits (two_sum M N p) M N p.
Proof.
move=> pM pN E; split=> //; split=> //; last by rewrite in_setU negb_or !part_noloop.
  by case: pM; case: pN.
by case: pM; case: pN.
Qed.

Lemma meet_in X X' (Y Y' : {set T}) p :
  X :&: X' = [set p] -> Y \subset X -> Y' \subset X' -> p \in Y -> p \in Y' -> Y :&: Y' = [set p].
Proof. by move=> E YX YX' pY pY'; apply/eqP; rewrite eqEsubset sub1set inE pY pY' -E setISS. Qed.

Lemma tree_part P M : tree P M -> is_part M /\ cover M \subset elements P.
Proof.
elim=> {P M} [N bN conn three|P P' M N p _ [pM MP] _ [pN NP] p1 p2 E].
  by split=> //; apply/subsetP=> x; apply/in_elements/set11.
have sp := part_splits pM pN (meet_in E MP NP p1 p2); split; last first.
  apply/subsetP=> x; rewrite (cover_sum sp) elementsU in_setU.
  by case/andP=> _ /orP[/(subsetP MP)|/(subsetP NP)]->; rewrite ?orbT.
split; [exact: binary_sum sp | exact: connected_sum sp |].
have [x [xM xp _]] := third p p pM; have [y [yM yp yx]] := third p x pM;
  have [z [zN zp _]] := third p p pN.
have apart w : w \in cover M -> w != z by move=> wM; apply: contraNneq zp => wz;
  rewrite (shared sp (x := z)) // -wz.
apply/card_gt2P; exists y, x, z;
  rewrite !(cover_sum sp) xM yM zN xp yp zp orbT yx (eq_sym z) !apart //.
Qed.

Definition joint P1 M1 P2 M2 p :=
  [/\ tree P1 M1, tree P2 M2, p \in cover M1,
    p \in cover M2 & elements P1 :&: elements P2 = [set p]].

Lemma jointC P1 M1 P2 M2 p : joint P1 M1 P2 M2 p -> joint P2 M2 P1 M1 p.
Proof. by case; rewrite setIC. Qed.

Lemma tree_element P M x : tree P M -> x \in cover M -> x \in elements P.
Proof. by case/tree_part=> _ /subsetP; apply. Qed.

Lemma tree_induction (goal : {set {set {set T}}} -> {set {set T}} -> Prop) :
  (forall N, is_part N -> goal [set N] N) ->
  (forall P1 M1 P2 M2 p, joint P1 M1 P2 M2 p -> goal P1 M1 -> goal P2 M2 ->
     goal (P1 :|: P2) (two_sum M1 M2 p)) ->
  forall P M, tree P M -> goal P M.
Proof. by move=> one two P M; elim=> *; [apply: one | apply: two]. Qed.

Lemma tree_parts P M N : tree P M -> N \in P -> is_part N.
Proof. by elim=> [K ? ? ? /set1P->|? ? ? ? ? _ IH _ IH' _ _ _ /setUP[/IH|/IH']]. Qed.

Section Joint.
Variables (P1 P2 : {set {set {set T}}}) (M1 M2 : {set {set T}}) (p : T).
Hypothesis J : joint P1 M1 P2 M2 p.

Lemma joint_tree : tree (P1 :|: P2) (two_sum M1 M2 p). Proof. by case: J => *; apply: joined. Qed.
Lemma joint_left : tree P1 M1. Proof. by case: J. Qed.

Lemma joint_splits : splits (two_sum M1 M2 p) M1 M2 p.
Proof.
by case: J => /tree_part[p1 s1] /tree_part[p2 s2] ? ? E; apply/(part_splits p1 p2)/(meet_in E).
Qed.

Lemma joint_shared x : x \in elements P1 -> x \in elements P2 -> x = p.
Proof. by case: J => _ _ _ _ E x1 x2; apply/set1P; rewrite -E; apply/setIP. Qed.

Lemma joint_apart N : N \in P1 -> N \notin P2.
Proof.
move=> N1; have [x [xN + _]] := third p p (tree_parts joint_left N1).
by apply: contra => N2; rewrite (joint_shared (in_elements N1 xN) (in_elements N2 xN)).
Qed.

Lemma joint_cover x : x \in elements P1 ->
  (x \in cover (two_sum M1 M2 p)) = (x != p) && (x \in cover M1).
Proof.
move=> x1; rewrite (cover_sum joint_splits); case: eqP => //= xp; apply/orb_idr => x2; case: xp.
by apply: joint_shared x1 (tree_element _ x2); case: J.
Qed.

Lemma joint_size : #|P1| < #|P1 :|: P2|.
Proof.
have [_ t2 _ /(tree_element t2)/elementsP[N N2 _] _] := J; apply/proper_card/properUl/subsetPn.
by exists N => //; apply: contraL N2; apply: joint_apart.
Qed.

End Joint.

(* An element of the whole lies in just one part. *)
Lemma element_part P M : tree P M -> forall N K e,
  e \in cover M -> N \in P -> K \in P -> e \in cover N -> e \in cover K -> N = K.
Proof.
move: P M; apply: tree_induction
  => [M _ N K e _ /set1P-> /set1P-> //|P1 M1 P2 M2 p J IH1 IH2 N K e eM].
wlog N1 : P1 M1 P2 M2 J IH1 IH2 eM / N \in P1.
  move=> main /[dup] /setUP[N1|N2]; first exact: main J IH1 IH2 eM N1.
  by rewrite setUC; apply: main (jointC J) IH2 IH1 _ N2; rewrite two_sumC.
move=> _ KP eN eK; move: eM; rewrite (joint_cover J (in_elements N1 eN)) => /andP[/eqP ep e1].
case/setUP: KP => [K1|K2]; first exact: IH1 e1 N1 K1 eN eK.
by case: ep; apply: (joint_shared J (in_elements N1 eN) (in_elements K2 eK)).
Qed.

Lemma marker_hidden P M N K e : tree P M -> marker P N K e -> e \notin cover M.
Proof. by move=> t [NP KP NK eN eK]; apply: contra NK => eM; rewrite (element_part t eM NP KP). Qed.

Lemma markerS P P' N K e : P \subset P' -> marker P N K e -> marker P' N K e.
Proof. by move=> /subsetP sub [/sub ? /sub ? *]. Qed.

Lemma bridgedS P P' : P \subset P' -> bridged P' -> bridged P.
Proof. by move=> sub br N K e /(markerS sub); apply: br. Qed.

Lemma joint_marker P1 M1 P2 M2 p : joint P1 M1 P2 M2 p ->
  exists N K, [/\ N \in P1, K \in P2 & marker (P1 :|: P2) N K p].
Proof.
move=> J; have [t1 t2 /(tree_element t1)/elementsP[N N1 pN] /(tree_element t2)/elementsP[K K2 pK] _]
  := J.
exists N, K; split=> //; split; rewrite ?inE ?N1 ?K2 ?orbT //.
by apply: contraNneq (joint_apart J N1) => ->.
Qed.

Lemma two_sumA M1 M2 M3 e p : e \notin cover M3 -> p \notin cover M1 ->
  two_sum M1 (two_sum M2 M3 p) e = two_sum (two_sum M1 M2 e) M3 p.
Proof.
move=> e3 p1; have off N C x : x \notin cover N -> C \in N -> (x \in C) = false.
  by move=> xN CN; apply: contraNF xN; apply: in_cover.
apply/setP=> C; apply/idP/idP=> /in_two_sum.
  case=> A [_ [A1 /in_two_sum[B [D [B2 D3 -> pBD]]] -> eC]]; apply/in_two_sum; exists (sum A B), D.
  split; rewrite -?sumA //; last by rewrite in_sum (off _ _ _ p1 A1).
  by apply/in_two_sum; exists A, B; split=> //; move: eC;
    rewrite sumA in_sum (off _ _ _ e3 D3) addbF.
case=> _ [D [/in_two_sum[A [B [A1 B2 -> eAB]]] D3 -> pC]]; apply/in_two_sum; exists A, (sum B D).
split; rewrite ?sumA //; last by rewrite in_sum (off _ _ _ e3 D3) addbF.
by apply/in_two_sum; exists B, D; split=> //; move: pC; rewrite -sumA in_sum (off _ _ _ p1 A1).
Qed.

Lemma regroup P1 M1 P2 M2 P3 M3 e p :
  joint P1 M1 P2 M2 e -> joint (P1 :|: P2) (two_sum M1 M2 e) P3 M3 p -> p \in cover M2 ->
  joint P1 M1 (P2 :|: P3) (two_sum M2 M3 p) e /\
  two_sum M1 (two_sum M2 M3 p) e = two_sum (two_sum M1 M2 e) M3 p.
Proof.
move=> J J' p2; have [t1 t2 e1 e2 E] := J; have [_ t3 + p3 E'] := J'.
rewrite (cover_sum (joint_splits J)) => /andP[pe _]; rewrite elementsU in E'.
have pP1 : p \notin elements P1 by apply: contra pe => p1;
  rewrite (joint_shared J p1 (tree_element t2 p2)).
have far x : x \in elements P1 -> x \notin elements P3.
  by move=> x1; apply: contra pP1 => x3; rewrite -(joint_shared J' _ x3) // elementsU inE x1.
have J23 : joint P2 M2 P3 M3 p.
  by split=> //; apply: (meet_in E'); rewrite ?subsetUr ?(tree_element t2) ?(tree_element t3).
split; last first.
  by apply: two_sumA; [apply: contra (far e (tree_element t1 e1)) | apply: contra pP1];
    apply: tree_element.
split=> //; [exact: joint_tree | by rewrite (cover_sum (joint_splits J23)) eq_sym pe e2 |].
by rewrite elementsU -E; apply/setP=> x; move/implyP: (far x); rewrite !in_setI in_setU;
  do !case: (_ \in _).
Qed.

Lemma split_tree P M : tree P M -> forall N e, N \in P -> e \in cover N -> e \notin cover M ->
  exists P1 M1 P2 M2, [/\ joint P1 M1 P2 M2 e, N \in P1, P = P1 :|: P2 & M = two_sum M1 M2 e].
Proof.
move: P M; apply: tree_induction => [M _ N e /set1P-> -> //|P M P3 M3 p J IH IH3 N e].
wlog NP : P M P3 M3 J IH IH3 / N \in P.
  move=> main /[dup] /setUP[N1|N3]; first exact: main.
  by rewrite setUC two_sumC; apply: main (jointC J) IH3 IH N3.
move=> _ eN; rewrite (joint_cover J (in_elements NP eN)); have [-> _|_ /=] := eqVneq e p.
  by exists P, M, P3, M3.
case/(IH N e NP eN)=> P1 [M1 [P2 [M2 [Je N1 EP EM]]]]; rewrite {}EP {}EM in J *.
have [_ _ + _ _] := J; rewrite (cover_sum (joint_splits Je)) => /andP[_ /orP[p1|p2]]; last first.
  by have [J' E] := regroup Je J p2; exists P1, M1, (P2 :|: P3), (two_sum M2 M3 p); rewrite setUA.
rewrite (setUC P1) (two_sumC M1) in J *; have [/jointC J' E] := regroup (jointC Je) J p1.
exists (P1 :|: P3), (two_sum M1 M3 p), P2, M2; split; rewrite ?inE ?N1 //.
  by rewrite [RHS]setUC setUA.
by rewrite -E two_sumC.
Qed.

Lemma contract_two_sum M N p e : e != p -> e \notin cover N ->
  contract (two_sum M N p) [set e] = two_sum (contract M [set e]) N p.
Proof.
move=> ep eN; have less A B : B \in N -> sum A B :\ e = sum (A :\ e) B.
  move=> BN; rewrite sumD (@setDidPl _ B _ _) // disjoint_sym disjoints1.
  by apply: contra eN; apply: in_cover.
apply/setP=> C; apply/imsetP/idP => [[_ /in_two_sum[A [B [AM BN -> pC]]] ->]|].
  apply/in_two_sum; exists (A :\ e), B; split; rewrite -?less //; first by apply/imsetP; exists A.
  by rewrite in_setD1 (negPf pC) andbF.
case/in_two_sum=> _ [B [/imsetP[A AM ->] BN ->]]; rewrite -less // in_setD1 eq_sym ep => pC.
by exists (sum A B) => //; apply/in_two_sum; exists A, B.
Qed.

Lemma cover_contract M e : cover (contract M [set e]) = cover M :\ e.
Proof.
apply/setP=> x; apply/coverP/setD1P => [[_ /imsetP[C CM ->] /setD1P[xe xC]]|[xe /coverP[C CM xC]]].
  by rewrite (in_cover CM).
by exists (C :\ e); [apply/imsetP; exists C | apply/setD1P].
Qed.

(* A side is a bridge if its first part is. *)
Lemma tree_bridge P M : tree P M -> forall N e, N \in P -> e \in cover N -> e \in cover M ->
  connected (contract N [set e]) -> connected (contract M [set e]).
Proof.
move: P M; apply: tree_induction => [M _ N e /set1P-> //|P1 M1 P2 M2 p J IH1 IH2 N e].
wlog N1 : P1 M1 P2 M2 J IH1 IH2 / N \in P1.
  move=> main /[dup] /setUP[N1|N2]; first exact: main.
  by rewrite setUC two_sumC; apply: main (jointC J) IH2 IH1 N2.
move=> _ eN; rewrite (joint_cover J (in_elements N1 eN)) => /andP[ep e1] /(IH1 N e N1 eN e1) conn.
have sp := joint_splits J; have ps := splitsC sp.
rewrite contract_two_sum //; last by apply: contra ep => /(shared sp e1)->.
apply: (@connected_sum _ _ (contract M1 [set e]) M2 p); split=> //; split.
- by split; [apply/binary_contract/(binary1 sp) | apply: binary1 ps].
- by split; last exact: connected1 ps.
- case: (sp) => -[_ _ E _] _; apply: (meet_in E);
    rewrite ?cover_contract ?subD1set ?(marker1 ps) //.
  by rewrite in_setD1 eq_sym ep (marker1 sp).
have [x [x1 xp xe]] := third p e (tree_part (joint_left J)).1.
by rewrite in_setU negb_or (noloop1 ps) (connected_noloop conn _ xp) // cover_contract in_setD1 xe.
Qed.

Lemma joint_bridge P1 M1 P2 M2 p : joint P1 M1 P2 M2 p -> bridged (P1 :|: P2) ->
  connected (contract M1 [set p]) \/ connected (contract M2 [set p]).
Proof.
move=> J br; have [N [K [N1 K2 mark]]] := joint_marker J; have [t1 t2 p1 p2 _] := J;
  have [_ _ _ pN pK] := mark.
by case: (br _ _ _ mark) => [/(tree_bridge t1 N1 pN p1)|/(tree_bridge t2 K2 pK p2)]; [left | right].
Qed.

(* ---- The side beyond an element of a part ---- *)

Definition whole_parts P X := forall K x, K \in P -> x \in cover K -> x \in X -> cover K \subset X.

Lemma whole_partsP P X :
  reflect (whole_parts P X) [forall K in P, [disjoint cover K & X] || (cover K \subset X)].
Proof.
apply: (iffP forall_inP) => [all K x /all/orP[/disjointFr dis /dis->|] //|whole K KP].
by rewrite -setI_eq0; have [->|[x /setIP[xK /(whole K x KP xK)->]]] := set_0Vmem (cover K :&: X);
  rewrite ?eqxx ?orbT.
Qed.

Lemma beyond_least P N e X : e \in X -> whole_parts (P :\ N) X -> beyond P N e \subset X.
Proof. by move=> eX /whole_partsP whole; apply: bigcap_inf; rewrite eX. Qed.

Lemma beyond_self P N e : e \in beyond P N e.
Proof. by apply/bigcapP=> X /andP[]. Qed.

Lemma beyond_whole P N e : whole_parts (P :\ N) (beyond P N e).
Proof.
move=> K x KP xK /bigcapP xX; apply/bigcapsP=> X /[dup] /xX inX /andP[_ /whole_partsP whole].
exact: whole KP xK inX.
Qed.

Lemma tree_whole P M X : tree P M -> whole_parts P X -> forall x, x \in elements P -> x \in X ->
  elements P \subset X.
Proof.
move: P M; apply: tree_induction
  => [N _ whole x /elementsP[_ /set1P-> xN] xX|P1 M1 P2 M2 p J IH1 IH2].
  by apply/subsetP=> y /elementsP[_ /set1P->]; apply/subsetP/(whole N x (set11 N)).
move=> whole x; have [t1 t2 /(tree_element t1) p1 /(tree_element t2) p2 _] := J.
have /IH1 {}IH1 : whole_parts P1 X by move=> K y K1; apply: whole; rewrite inE K1.
have /IH2 {}IH2 : whole_parts P2 X by move=> K y K2; apply: whole; rewrite inE K2 orbT.
rewrite elementsU subUset => xP xX; suff pX : p \in X by rewrite (IH1 p) ?(IH2 p).
by case/setUP: xP => [/IH1|/IH2] /(_ xX)/subsetP; apply.
Qed.

Lemma beyond_element P M N e : tree P M -> N \in P -> e \in cover N -> e \in cover M ->
  beyond P N e = [set e].
Proof.
move=> t NP eN eM; apply/eqP; rewrite eqEsubset sub1set beyond_self beyond_least ?set11 //.
by move=> K x /setD1P[/eqP KN KP] + /set1P E; rewrite E => /(element_part t eM KP NP)/(_ eN).
Qed.

Section Beyond.
Variables (P1 P2 : {set {set {set T}}}) (M1 M2 N : {set {set T}}) (p : T).
Hypotheses (J : joint P1 M1 P2 M2 p) (N1 : N \in P1) (pN : p \in cover N).

Let only K : K \in P1 -> p \in cover K -> K = N.
Proof. by have [t1 _ p1 _ _] := J; move=> K1 pK; apply: (element_part t1 p1). Qed.

Lemma beyond_marker : beyond (P1 :|: P2) N p = elements P2.
Proof.
have [_ t2 _ /(tree_element t2) p2 _] := J; apply/eqP; rewrite eqEsubset; apply/andP; split.
  apply: beyond_least => // K x /setD1P[/eqP KN /setUP[K1|K2]] xK x2.
    by case: KN; apply: only; rewrite // -(joint_shared J (in_elements K1 xK) x2).
  by apply/subsetP=> y; apply: in_elements.
apply: (tree_whole t2 _ p2 (beyond_self _ _ _)) => K x K2; apply: beyond_whole.
by rewrite !inE K2 orbT andbT; apply: contraNneq (joint_apart J N1) => <-.
Qed.

Lemma beyond_near e : e \in cover N -> e != p -> beyond P1 N e \subset elements P1 :\ p.
Proof.
move=> eN ep; apply: beyond_least; first by rewrite in_setD1 ep (in_elements N1).
move=> K x /setD1P[KN K1] _ _; rewrite subsetD1 (contra_neqN (only K1) KN) andbT.
by apply/subsetP=> y; apply: in_elements.
Qed.

Lemma beyond_other e : e \in cover N -> e != p -> beyond (P1 :|: P2) N e = beyond P1 N e.
Proof.
move=> eN ep; apply/eqP; rewrite eqEsubset !beyond_least ?beyond_self // => K x /setD1P[KN].
  by move=> K1; apply: beyond_whole; rewrite !inE KN K1.
case/setUP=> [K1|K2 xK]; first by apply: beyond_whole; apply/setD1P.
by case/(subsetP (beyond_near eN ep))/setD1P=> /eqP xp /(joint_shared J)/(_ (in_elements K2 xK)).
Qed.

End Beyond.
End Trees.
