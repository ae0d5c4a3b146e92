(* The components of M/R, seen from M. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components ThreeConnected.
Set Implicit Arguments.
Unset Strict Implicit.

Section Bridges.
Variables (T : finType) (M : {set {set T}}) (R : {set T}).
Hypothesis bM : binary M.
Implicit Types (A C D K : {set T}) (a b e w : T) (test : {set T} -> bool).
Local Notation N := (contract M R).
Let bN : binary N := binary_contract bM R.

(* A cycle whose part off R is a circuit of M/R. *)
Definition handle D := (D \in M) && circuit N (D :\: R).
Definition bridge e := locked (component N e).
Definition handle_in e D := handle D && (D :\: R \subset bridge e).

Lemma in_contract C : C \in M -> C :\: R \in N. Proof. exact: imset_f. Qed.

Lemma handle_cycle D : handle D -> D \in M. Proof. by case/andP. Qed.

Lemma handle_leaves D : handle D -> exists2 w, w \in D & w \notin R.
Proof. by case/andP=> _ /circuit_neq0/set0Pn[w /setDP[]]; exists w. Qed.

Lemma handle_below C w : C \in M -> w \in C -> w \notin R ->
  exists D, [/\ handle D, w \in D & D :\: R \subset C].
Proof.
move=> CM wC wR; have [|K [cK wK KC]] := circuit_through bN (in_contract CM) (e := w).
  exact/setDP.
have /imsetP[D DM E] := circuit_in cK; exists D; rewrite /handle DM -E.
by split=> //; [move: wK; rewrite E => /setDP[] | apply: subset_trans KC (subsetDl _ _)].
Qed.

Lemma handle_induction (P : {set T} -> Prop) :
  (forall C D, C \in M -> D \in M -> P C -> P D -> P (sum C D)) ->
  (forall K, K \in M -> K \subset R -> P K) -> (forall D, handle D -> P D) -> forall C,
    C \in M -> P C.
Proof.
move=> PS PR PD C; have [n] := ubnP #|C :\: R|; elim: n C => // n IH C small CM.
have [|/subsetPn[w wC wR]] := boolP (C \subset R); first exact: PR.
have [D [hD wD DC]] := handle_below CM wC wR; have DM := handle_cycle hD.
rewrite -(sumK D C); apply: PS (PD D hD) (IH _ _ _); rewrite ?sum_in //.
rewrite -ltnS; apply: leq_trans small; rewrite ltnS; apply/proper_card/properP; split.
  by apply/subsetP=> e; move: (subset_at e DC); table.
by exists w; move: wC wD wR; table.
Qed.

Lemma handle_inside D K : handle D -> K \in M -> K \subset R :|: D ->
  exists j, sum K (times j D) \subset R.
Proof.
case/andP=> _ cD KM sub; have [|j E] := inside_times cD (in_contract KM).
  by apply/subsetP=> e; move: (subset_at e sub); table.
by exists j; apply/subsetP=> e; move/eqP: (eq_at e E); case: (j); table.
Qed.

Lemma bridge_off e w : w \in bridge e -> w \notin R.
Proof. by rewrite /bridge -lock => /component_cover/coverP[_ /imsetP[C _ ->] /setDP[]]. Qed.

Lemma bridge_eq e w : w \in bridge e -> bridge w = bridge e.
Proof. by rewrite /bridge -!lock; apply: component_eq. Qed.

Lemma handle_own D w : handle D -> w \in D -> w \notin R -> handle_in w D.
Proof.
move=> hD wD wR; rewrite /handle_in hD /bridge -lock; case/andP: hD => _ cD.
by apply: circuit_component cD _; apply/setDP.
Qed.

Lemma handle_at w : w \in cover M -> w \notin R -> exists2 D, handle_in w D & w \in D.
Proof.
by case/coverP=> C CM wC wR; have [D [hD wD _]] := handle_below CM wC wR; exists D;
  rewrite ?handle_own.
Qed.

Lemma bridge_self w : w \in cover M -> w \notin R -> w \in bridge w.
Proof. by move=> wE wR; have [D /andP[_ /subsetP sub] wD] := handle_at wE wR; apply/sub/setDP. Qed.

Lemma handle_in_or_out e D : handle D -> handle_in e D \/ D :&: bridge e = set0.
Proof.
move=> hD; have [|[w /setIP[wD we]]] := set_0Vmem (D :&: bridge e); [by right | left].
by rewrite /handle_in -(bridge_eq we); apply: handle_own (bridge_off we).
Qed.

(* A is a union of bridges, apart from its elements in R. *)
Definition apart A := forall C, C \in M -> (C :&: A) :\: R \in N.

Lemma apartI A : (forall D, handle D -> (D :&: A) :\: R \in N) -> apart A.
Proof.
apply: handle_induction => [C D _ _|K _ KR]; first by rewrite sumI sumD; apply: sum_in.
by rewrite (_ : _ :\: R = set0) ?zero_in //; apply/setP=> e; move: (subset_at e KR); table.
Qed.

Lemma bridge_apart e : apart (bridge e).
Proof.
apply: apartI => D hD; have [/andP[_ sub]|->] := handle_in_or_out e hD;
  last by rewrite set0D zero_in.
move: (in_contract (handle_cycle hD)); congr (_ \in N).
by apply/setP=> w; move: (subset_at w sub); table.
Qed.

(* A linear test that is 0 on the cycles inside R, and so a test of M/R. *)
Definition blind test := linear M test /\ forall K, K \in M -> K \subset R -> test K = false.

Lemma odd_handle test C : blind test -> C \in M -> test C -> exists2 D, handle D & test D.
Proof.
case=> lin zero; move: C; apply: handle_induction => [C D CM DM PC PD|K KM /(zero K KM)->//|D].
  by rewrite lin //; case: (test C) PC => [/(_ isT)|].
by exists D.
Qed.

Lemma bridge_B2 e test1 test2 D1 D2 : blind test1 -> blind test2 ->
  handle_in e D1 -> test1 D1 -> handle_in e D2 -> test2 D2 ->
  exists D, [/\ handle_in e D, test1 D & test2 D].
Proof.
move=> bl1 bl2 /andP[/andP[D1M c1] in1] odd1 /andP[/andP[D2M c2] in2] odd2.
pose lift K := odflt set0 [pick C in M | C :\: R == K].
have liftK test C : blind test -> C \in M -> test (lift (C :\: R)) = test C.
  case=> lin zero CM; rewrite /lift; case: pickP => [D /andP[DM /eqP E]|/(_ C)] /=.
    move: (zero _ (sum_in bM DM CM)); rewrite lin // -setD_eq0 sumD E sum_self eqxx => /(_ isT).
    by case: (test D); case: (test C).
  by rewrite CM eqxx.
pose B := restrict N (bridge e); have bB : binary B by apply: binary_restrict.
have lin test : blind test -> linear B (fun K => test (lift K)).
  move=> bl _ _ /restrictP[/imsetP[C CM ->] _] /restrictP[/imsetP[D DM ->] _].
  by rewrite -sumD !liftK ?sum_in // bl.1.
have conn : connected B.
  have inB w : w \in cover B -> w \in bridge e by case/coverP=> K /restrictP[_ /subsetP]; apply.
  move=> a b /inB/bridge_eq E /inB; rewrite /B -E /bridge -lock => /componentP[K [cK aK bK]].
  by exists K; rewrite circuit_restrict cK aK bK circuit_component.
have [||||K []] := B2 bB conn (lin _ bl1) (lin _ bl2) (C := D1 :\: R) (K := D2 :\: R);
  rewrite ?circuit_restrict ?c1 ?c2 ?liftK //.
case/andP=> cK; have /imsetP[D DM E] := circuit_in cK; rewrite E !liftK // in cK * => sub t1 t2.
by exists D; rewrite /handle_in /handle DM cK.
Qed.

(* M/R is connected. *)
Definition nonseparating :=
  forall a b, a \in cover M -> b \in cover M -> a \notin R -> b \notin R -> b \in bridge a.

Lemma apart_bridge A a b : apart A -> a \in A -> b \in bridge a -> b \in A.
Proof.
move=> ap aA; rewrite /bridge -lock.
case/componentP=> K [cK]; have /imsetP[C CM E] := circuit_in cK; rewrite E in cK *.
have [|i EC] := inside_times cK (ap C CM); first by apply/setSD/subsetIl.
by move/eqP: (eq_at a EC); move/eqP: (eq_at b EC); move: aA; case: (i); table.
Qed.

Lemma nonseparating_apart A a b : nonseparating -> apart A ->
  a \in cover M -> b \in cover M -> a \notin R -> b \notin R -> a \in A -> b \in A.
Proof. by move=> ns ap aE bE aR bR aA; apply: apart_bridge ap aA (ns a b aE bE aR bR). Qed.

Lemma nonseparating_connected : nonseparating -> connected N.
Proof.
move=> ns; apply/connectedP=> // a b /coverP[_ /imsetP[C CM ->] /setDP[aC aR]].
case/coverP=> _ /imsetP[D DM ->] /setDP[bD bR].
by move: (ns a b (in_cover CM aC) (in_cover DM bD) aR bR); rewrite /bridge -lock.
Qed.

Lemma nonseparating_B2 test1 test2 C1 C2 : nonseparating -> blind test1 -> blind test2 ->
  C1 \in M -> test1 C1 -> C2 \in M -> test2 C2 -> exists D, [/\ handle D, test1 D & test2 D].
Proof.
move=> ns bl1 bl2 /(odd_handle bl1) h /h{h}[D1 h1 t1] /(odd_handle bl2) h /h{h}[D2 h2 t2].
have [[a aD aR] [b bD bR]] := (handle_leaves h1, handle_leaves h2).
have ab := ns a b (in_cover (handle_cycle h1) aD) (in_cover (handle_cycle h2) bD) aR bR.
have [|D [/andP[hD _] ? ?]] := bridge_B2 bl1 bl2 (handle_own h1 aD aR) t1 _ t2; last by exists D.
by rewrite /handle_in -(bridge_eq ab); apply: handle_own.
Qed.

(* Two groups of rows share an element off R, unless one of them is just R. *)
Lemma nonseparating_shared (F u : {set {set T}}) D D' :
  nonseparating -> circuit M R -> F \subset M -> set0 \notin F -> spans M F -> u \subset F ->
  D \in u -> D' \in F -> D' \notin u -> D != R -> D' != R -> ~~ (shared F u \subset R).
Proof.
move=> ns /circuitP[_ _ least] /subsetP FM F0 span /subsetP uF Du D'F D'u DR D'R.
have leaves Q : Q \in F -> Q != R -> exists2 w, w \in Q & w \notin R.
  move=> QF QR; apply/subsetPn; apply: contra QR => /least-> //; first exact: FM.
  by apply: contraNneq F0 => <-.
have [[a aD aR] [b bD' bR]] := (leaves D (uF D Du) DR, leaves D' D'F D'R).
apply/negP=> only; have other Q : Q \in F -> Q \notin u -> Q :&: cover u \subset R.
  by move=> QF Qu; apply: subset_trans only; rewrite setIC setIS // sub_cover // inE Qu.
have ap : apart (cover u).
  apply: (span_induction span) => [|Q C QF]; first by rewrite set0I set0D zero_in.
  rewrite sumI sumD; apply: sum_in => //; have [Qu|/(other Q QF)] := boolP (Q \in u).
    by rewrite (setIidPl (sub_cover Qu)) in_contract ?FM.
  by rewrite -setD_eq0 => /eqP->; apply: zero_in.
move: (nonseparating_apart ns ap (in_cover (FM _ (uF _ Du)) aD) (in_cover (FM _ D'F) bD') aR bR).
by move/(_ (in_cover Du aD)); move: (subset_at b (other D' D'F D'u)) bD' bR; table.
Qed.

End Bridges.
