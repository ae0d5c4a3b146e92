(* Case 2 of Theorem 16 of thetas.md: contracting an exposed element f that lies on no cut. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Lemma1 Paper Menger Lemma5 Links.
From CycleSystems Require Import ThreeConnected Bridges Lemma10 Lemma21 Extension.
Set Implicit Arguments.
Unset Strict Implicit.

Section Contraction.
Variables (T : finType) (M : {set {set T}}) (f : T).
Hypothesis tM : tight M.
Implicit Types (C D K S W : {set T}) (s t : {set {set T}}) (a b u v w : T).
Let bM := tight_binary tM.
Let sM := tight_simple tM.

(* ---- The simplification of M/f ---- *)

(* The element parallel to w in M/f, or else w itself. One of each pair leads. *)
Definition twin w := odflt w [pick v | [set f; w; v] \in M].
Definition triangle w := [set f; w; twin w].
Definition leads w := enum_rank w <= enum_rank (twin w).
Definition leader w := if leads w then w else twin w.

Lemma corners w v : [set f; w; v] \in M -> [/\ w != f, v != f & v != w].
Proof.
move=> CM; have fC : f \in [set f; w; v] by rewrite !inE eqxx.
split; apply/eqP=> E; first by have [c []] := third sM f v CM fC; rewrite E; table.
all: by have [c []] := third sM f w CM fC; rewrite E; table.
Qed.

Lemma twinE w v : [set f; w; v] \in M -> twin w = v.
Proof.
move=> CM; rewrite /twin; case: pickP => [u DM|/(_ v)] /=; last by rewrite CM.
have /sum_eq0/setP/(_ u) : sum [set f; w; u] [set f; w; v] = set0.
  by apply: (small_eq0 sM (sum_in bM DM CM) (a := u) (b := v)); apply/subsetP=> c; table.
by case/corners: DM => _ /negbTE uf /negbTE uw; rewrite !inE uf uw eqxx => /esym/eqP.
Qed.

Lemma triangle_in w : twin w != w -> triangle w \in M.
Proof. by rewrite /triangle /twin; case: pickP => //=; rewrite eqxx. Qed.

Lemma twinK : involutive twin.
Proof. by move=> w; have [E|/triangle_in] := eqVneq (twin w) w;
  rewrite ?E // /triangle setUAC => /twinE. Qed.

Lemma twin_f : twin f = f.
Proof. by apply/eqP; apply: absurdly => /triangle_in/corners[/eqP]. Qed.

Lemma twin_eq_f w : (twin w == f) = (w == f). Proof. by rewrite (inv_eq twinK) twin_f. Qed.

Lemma triangle_twin w : triangle (twin w) = triangle w. Proof. by rewrite /triangle twinK setUAC.
Qed.

Lemma leads_twin w : leads (twin w) = (twin w == w) || ~~ leads w.
Proof. by rewrite /leads twinK leq_eqVlt ltnNge val_eqE (inj_eq enum_rank_inj). Qed.

Lemma leads_single w : twin w = w -> leads w. Proof. by rewrite /leads => ->. Qed.

Lemma leaderP w u : (leader w == u) = leads u && ((w == u) || (w == twin u)).
Proof.
apply/eqP/andP=> [<-|[lu /orP[]/eqP->]]; rewrite /leader ?lu //.
  by case: ifP => lw; rewrite ?leads_twin ?twinK ?lw eqxx ?orbT.
by rewrite leads_twin lu orbF twinK; case: eqP.
Qed.

Lemma same_leader w v : leader w = leader v -> v = w \/ v = twin w.
Proof.
move=> /eqP; rewrite eq_sym leaderP /leader => /andP[_].
by case: ifP => _; rewrite ?twinK => /pred2P[]; [left | right | right | left].
Qed.

(* A set read in the simplification. *)
Definition reduce S :=
  locked [set u | [&& u != f, leads u & (u \in S) (+) (twin u != u) && (twin u \in S)]].
Definition simplification := reduce @: M.
Local Notation N := simplification.

Lemma in_reduce S u :
  (u \in reduce S) = [&& u != f, leads u & (u \in S) (+) (twin u != u) && (twin u \in S)].
Proof. by rewrite /reduce -lock inE. Qed.

Lemma reduce_sum S S' : reduce (sum S S') = sum (reduce S) (reduce S').
Proof. by apply/setP=> u; rewrite in_sum !in_reduce; case: leads; table. Qed.

Lemma reduce0 : reduce set0 = set0. Proof. by rewrite -{1}(sum_self set0) reduce_sum sum_self. Qed.

Lemma reduce_triangle w : twin w != w -> reduce (triangle w) = set0.
Proof.
move=> ne; apply/setP=> u;
  rewrite in_reduce !inE twin_eq_f (inj_eq (inv_inj twinK)) (inv_eq twinK u w).
have [->|_] := eqVneq u w; first by rewrite ne orbT; case: leads; table.
have [->|_] := eqVneq u (twin w); last by case: leads; table.
by rewrite twinK (eq_sym w (twin w)) ne; case: leads; table.
Qed.

Lemma reduce_lift S : exists K, [/\ K \in M, reduce K = set0 & reduce S = sum S K :\ f].
Proof.
have [n] := ubnP #|[set w in S | ~~ leads w]|; elim: n S => // n IH S small.
have [/setP none|[w /setIdP[wS lw]]] := set_0Vmem [set w in S | ~~ leads w].
  exists set0; rewrite zero_in // reduce0 sum0; split=> //; apply/setP=> u.
  by move/eqP: (none u); move/eqP: (none (twin u)); rewrite in_reduce !inE leads_twin;
    case: leads; table.
have ne : twin w != w by apply: contra lw => /eqP/leads_single.
have [|K [KM K0 E]] := IH (sum S (triangle w)); last first.
  exists (sum (triangle w) K); rewrite sum_in ?triangle_in // sumA -E !reduce_sum K0.
  by rewrite reduce_triangle // !sum0.
rewrite -ltnS; apply: leq_trans small; rewrite ltnS (cardsD1 w [set w in S | _]) inE wS lw ltnS.
apply/subset_leq_card/subsetP=> u /setIdP[+ lu]; rewrite in_sum !inE lu.
have [E|_] := eqVneq u f; first by rewrite E leads_single ?twin_f in lu.
have [E|_] := eqVneq u (twin w); first by rewrite E leads_twin lw orbT in lu.
by case: (u =P w) => [->|_]; rewrite ?wS; table.
Qed.

Lemma reduce_leads S u : u \in reduce S -> u != f /\ leads u.
Proof. by rewrite in_reduce => /and3P[]. Qed.

Lemma simplification_lift C : C \in N -> exists2 K, K \in M & C = K :\ f /\ C = reduce K.
Proof.
case/imsetP=> D DM ->; have [K [KM K0 E]] := reduce_lift D.
by exists (sum D K); rewrite ?sum_in // reduce_sum K0 sum0.
Qed.

Lemma simplification_cover u : u \in cover N -> [/\ u \in cover M, u != f & leads u].
Proof.
case/coverP=> C /simplification_lift[K KM [E E']] uC; move: (uC);
  rewrite E' => /reduce_leads[uf lu].
by move: uC; rewrite E => /setD1P[_ /(in_cover KM)].
Qed.

Lemma leaders_apart a b : leads a -> leads b -> [set f; a; b] \notin M.
Proof.
move=> la; apply: contraL => /[dup] /twinE E /corners[_ _].
by rewrite -E leads_twin la orbF.
Qed.

Lemma binary_simplification : binary N.
Proof.
split=> [|_ _ /imsetP[C CM ->] /imsetP[D DM ->]]; first by rewrite -reduce0 imset_f ?zero_in.
by rewrite -reduce_sum imset_f ?sum_in.
Qed.

(* Step 1. *)
Lemma simplification_tight :
  (forall W, f \notin W -> thin (contract M [set f]) W -> wide M f W -> wide M f (~: W) -> False)
    -> tight N.
Proof.
move=> no_cut; split=> [|C CN small|W th]; first exact: binary_simplification.
  have [K KM [E _]] := simplification_lift CN; move: small; rewrite leq_eqVlt ltnS => /orP[|small].
    case/cards2P=> a [b [ab EC]];
      have lead u : u \in C -> leads u by case/(in_cover CN)/simplification_cover.
    have [fK|fK] := boolP (f \in K); last first.
      by rewrite E (small_eq0 sM KM (a := a) (b := b)) ?set0D // -EC E subsetD1 subxx.
    by move: KM; rewrite -(setD1K fK) -E EC setUA (negbTE (leaders_apart _ _)) // lead // EC
      ?set21 ?set22.
  by rewrite E (sM KM) ?set0D // (cardsD1 f) -E (leq_add (leq_b1 _) small).
have [W' inW'] : exists W', forall w, (w \in W') = (w != f) && (leader w \in W).
  by exists [set w | (w != f) && (leader w \in W)] => w; rewrite inE.
have part C : reduce C :&: W \in N -> (C :\ f) :&: W' \in contract M [set f].
  have -> : reduce C :&: W = reduce ((C :\ f) :&: W').
    apply/setP=> u; rewrite in_setI !in_reduce; case lu: (leads u); rewrite ?andbF //; members.
    have [/eqP E /eqP E'] : leader u == u /\ leader (twin u) == u by rewrite !leaderP lu !eqxx orbT.
    by rewrite !inW' E E' twin_eq_f; table.
  have [K [KM _ ->]] := reduce_lift ((C :\ f) :&: W'); case/simplification_lift=> K' K'M [E _].
  move: (in_contract [set f] (sum_in bM KM K'M)); apply: in_eq; apply/setP=> w.
  by move/eqP: (eq_at w E); table.
have widen S S' : (forall u,
  u != f -> leads u -> u \in S -> u \in S') -> 1 < #|cover N :&: S| -> wide M f S'.
  move=> sub /card_gt1P[a [b [/setIP[/simplification_cover[aE af la] aS]
    /setIP[/simplification_cover[bE bf lb] bS] ab]]].
  by exists a, b; rewrite leaders_apart // !in_setD1 !in_setI af bf aE bE !sub.
rewrite setDE => in2 out2; apply: (no_cut W'); first by rewrite inW' eqxx.
- move=> _ _ /imsetP[C CM ->] /imsetP[D DM ->]; rewrite -sumD.
  by case/or3P: (th _ _ (imset_f _ CM) (imset_f _ DM)); rewrite -?reduce_sum => /part->;
    rewrite ?orbT.
- by apply: widen in2 => u uf lu; rewrite inW' uf /leader lu.
by apply: widen out2 => u uf lu; rewrite !in_setC inW' uf /leader lu.
Qed.

(* ---- The rows, read in the simplification ---- *)

Definition plain S := [forall w in S, (twin w \in S) ==> (twin w == w)].

Lemma plain_inj S : plain S -> {in S &, injective leader}.
Proof.
move=> /forall_inP pl w v wS vS /same_leader[]// E.
by move: (pl w wS); rewrite -E vS => /eqP.
Qed.

Lemma reduce_plain S : plain S -> reduce S = leader @: (S :\ f).
Proof.
move=> /forall_inP pl; apply/setP=> u; rewrite in_reduce;
  apply/and3P/imsetP=> [[uf lu]|[w /setD1P[wf wS]]].
  case uS: (u \in S) => /=; first by exists u; rewrite /leader ?lu // !inE uf.
  case/andP=> _ tS; exists (twin u); first by rewrite !inE twin_eq_f uf.
  by apply/esym/eqP; rewrite leaderP lu eqxx orbT.
move/esym/eqP; rewrite leaderP => /andP[lu /pred2P[] E]; rewrite E ?twin_eq_f in wf wS; split=> //.
  by move: (pl u wS); rewrite wS; table.
have [E'|ne] := eqVneq (twin u) u; first by rewrite -{1}E' wS.
by move: (pl _ wS); rewrite twinK eq_sym (negbTE ne) wS; table.
Qed.

Variable F : {set {set T}}.
Hypotheses (sysF : system M F) (large : 3 < #|cover M|) (ef : exposed F f).
Hypothesis no_cut : forall C, C \in M -> f \in C -> #|C| = 3 -> nonseparating M C.

Lemma card_triangle w : twin w != w -> #|triangle w| = 3.
Proof.
case/triangle_in/corners=> wf /negbTE tf /negbTE tw.
by rewrite /triangle setUC cardsU1 cards2 !inE tf tw eq_sym wf.
Qed.

Let f_triangle w : f \in triangle w. Proof. by rewrite !inE eqxx. Qed.
Let w_triangle w : w \in triangle w. Proof. by rewrite !inE eqxx orbT. Qed.

Lemma row_plain D : D \in F -> ~~ plain D -> exists2 w, twin w != w & D = triangle w.
Proof.
move=> DF /forall_inPn[w wD]; rewrite negb_imply => /andP[tD ne]; exists w => //.
have CM := triangle_in ne; have cD := row_circuit tM sysF DF; have [small|long] := leqP #|D| 3.
  apply: (triangles_share tM (circuit_in cD) CM small _ ne);
    rewrite ?card_triangle // !inE eqxx ?orbT ?andbT //.
apply/esym/(circuit_min cD (dependentI CM (nonempty (f_triangle w)) (subxx _))).
apply: (spans_nothing tM (w := f) large cD (row_nonseparating tM sysF DF long) CM).
by rewrite !subUset !sub1set !inE eqxx wD tD !orbT.
Qed.

Definition pairs := locked [set w | (twin w != w) && (triangle w \notin F)].

Lemma in_pairs w : (w \in pairs) = (twin w != w) && (triangle w \notin F).
Proof. by rewrite /pairs -lock inE. Qed.

Lemma pairs_leader w : (leader w \in pairs) = (w \in pairs).
Proof. by rewrite /leader; case: ifP => // _; rewrite !in_pairs triangle_twin twinK eq_sym. Qed.

(* Step 2. *)
Lemma pairs_exposed w : w \in pairs -> w \in unique_union F.
Proof.
rewrite in_pairs => /andP[ne out]; have CM := triangle_in ne; have three := card_triangle ne.
exact: subsetP (nonseparating_exposed tM sysF (triangle_circuit sM CM three) (no_cut CM
  (f_triangle w) three) out) _ _.
Qed.

Lemma one_triangle w v : twin w != w -> twin v != v -> w \notin pairs -> v \notin pairs ->
  triangle w = triangle v.
Proof. by move=> nw nv; rewrite !in_pairs nw nv !negbK => wF vF; apply: (unique_row ef). Qed.

Lemma in_triangle w v : v \in triangle w -> v != f -> v = w \/ v = twin w.
Proof. by rewrite !inE -orbA => /orP[->|/pred2P]. Qed.

Definition plain_rows := [set D in F | plain D].

Definition picks_pairs s := forall D D' u,
  D \in s -> D' \in s -> u \in pairs -> u \in reduce D -> u \in reduce D' -> D = D'.

Lemma reduced_dependent s :
  s \subset plain_rows -> picks_pairs s -> s != set0 -> dependent N (once reduce s).
Proof.
move=> /subsetP sub pk /set0Pn[D0 D0s]; have sF : s \subset F by apply/subsetP=> D /sub/setIdP[].
have pl D : D \in s -> plain D by case/sub/setIdP.
have read D w : D \in s -> w \in D -> w != f -> leader w \in reduce D.
  by move=> Ds wD wf; rewrite reduce_plain ?pl // imset_f // !inE wf.
pose clash w := [&& twin w != w, w \notin pairs, w \in cover s & twin w \in cover s].
have [K [KM K0 inK]] : exists K, [/\ K \in M, K != set0
    & forall w, w \in K -> w != f -> w \in unique_union s /\ ~~ clash w].
  have [/existsP[p /and4P[np pp ps ts]]|/existsPn none] := boolP [exists w, clash w]; last first.
    by have /dependentP[K [KM K0 /subsetP Ks]] := system_dependent sysF sF D0s; exists K;
      split=> // w /Ks.
  have RF : triangle p \in F by move: pp; rewrite in_pairs np negbK.
  have Rs : triangle p \notin s.
    by apply: contra np => /pl/forall_inP/(_ p (w_triangle p)); rewrite !inE eqxx orbT.
  have /dependentP[K [KM K0 /subsetP Ks]] : dependent M (unique_union (triangle p |: s)).
    by apply: (system_dependent sysF _ (setU11 _ _)); rewrite subUset sub1set RF.
  exists K; split=> // w /Ks uw wf; have wR : w \notin triangle p.
    apply: contra Rs => wR;
      have /coverP[D Ds wD] : w \in cover s by case: (in_triangle wR wf) => ->.
    by rewrite (unique_row uw (setU11 _ _) (setU1r _ Ds) wR wD).
  split; first by case/unique_unionU: uw; rewrite // unique_union1 (negbTE wR).
  by apply: contra wR => /and4P[nw pw _ _]; rewrite (one_triangle np nw).
have alone w : w \in K -> twin w \in cover s -> twin w = w.
  move=> wK ts; have [->|wf] := eqVneq w f; first exact: twin_f.
  have [/unique_cover ws] := inK w wK wf;
    rewrite /clash ws ts !andbT => /nandP[/negPn/eqP//|/negPn wp].
  case/coverP: ws ts => D Ds wD /coverP[D' D's tD'].
  have same : leader (twin w) = leader w.
    by rewrite /leader leads_twin twinK; case: eqP => [->|_] //; case: leads.
  have E : D = D'.
    by apply: (pk D D' (leader w)); rewrite ?pairs_leader //;
      [apply: read | rewrite -same read ?twin_eq_f].
  by rewrite -E in tD'; apply: (plain_inj (pl D Ds)).
have plK : plain K.
  apply/forall_inP=> w wK; apply/implyP=> tK; have [->|wf] := eqVneq w f; first by rewrite twin_f.
  by apply/eqP/alone/unique_cover/(inK _ tK _).1; rewrite ?twin_eq_f.
apply: (dependentI (imset_f reduce KM)); rewrite reduce_plain //.
  case/set0Pn: K0 => v vK; have [w [wK wf _]] := third sM f f KM vK.
  by apply: (nonempty (imset_f _ (x := w) _)); apply/setD1P.
apply/subsetP=> _ /imsetP[w /setD1P[wf wK] ->]; have [/uniqueP[D [Ds wD only]] _] := inK w wK wf.
apply/onceP; exists D; split; rewrite ?read // => D' D's; rewrite reduce_plain ?pl //.
case/imsetP=> v /setD1P[_ vD'] /same_leader[] E; rewrite E in vD'; apply: only => //.
by rewrite -(alone w wK (in_cover D's vD')).
Qed.

Lemma reduce_injective s : s \subset plain_rows -> picks_pairs s -> {in s &, injective reduce}.
Proof.
move=> sub pk; apply: (@once_injective _ N) => t ts;
  apply: reduced_dependent (subset_trans ts sub) _.
by move=> D D' u /(subsetP ts) Ds /(subsetP ts); apply: pk.
Qed.

Lemma reduce_sum_of t : t \subset F -> {in t :&: plain_rows &, injective reduce} ->
  sum_of (reduce @: (t :&: plain_rows)) = reduce (sum_of t).
Proof.
elim/set_induction: t => [|D t Dt IH]; first by rewrite set0I imset0 sum_of0 reduce0.
rewrite subUset sub1set sum_ofU1 // reduce_sum setIUl => /andP[DF tF] inj.
rewrite -IH //; last by apply: sub_in2 inj => C Ct; rewrite in_setU Ct orbT.
have [pl|npl] := boolP (plain D); last first.
  have [w nw E] := row_plain DF npl; rewrite {2}E reduce_triangle // sumC sum0.
  by rewrite (_ : [set D] :&: _ = set0) ?set0U //; apply/eqP; rewrite setI_eq0 disjoints1 inE DF.
have /setIidPl E : [set D] \subset plain_rows by rewrite sub1set inE DF.
rewrite E in inj *; rewrite imsetU1 sum_ofU1 //; apply: contra Dt => /imsetP[C Ct].
by move/inj=> -> //; [case/setIP: Ct | apply: setU11 | apply: setU1r].
Qed.

Lemma pair_of_row D u : D \in plain_rows -> u \in reduce D -> u \in pairs ->
  exists w, [/\ w \in D, w \in unique_union F, w != f & u = leader w].
Proof.
case/setIdP=> _ /reduce_plain-> /imsetP[w /setD1P[wf wD] ->].
by rewrite pairs_leader => /pairs_exposed; exists w.
Qed.

(* Step 3. *)
Lemma reduced_pencil : pencil N (reduce @: plain_rows) pairs.
Proof.
have PF D : D \in plain_rows -> D \in F by case/setIdP.
split.
- by apply/imsetS/subsetP=> D /PF/(row_in tM sysF).
- move=> _ a b /imsetP[D DP ->] /setIP[aD /(pair_of_row DP aD)[w [wD ew _ ->]]].
  case/setIP=> bD /(pair_of_row DP bD)[v [vD ev _ ->]].
  by rewrite (one_exposed tM sysF large (PF D DP) wD vD).
- move=> C /simplification_lift[K /(rows_span tM sysF)[t tF sum_t] [E E']].
  have pk : picks_pairs (t :&: plain_rows).
    have inside D u : D \in t :&: plain_rows -> u \in pairs -> u \in reduce D -> u \in D.
      case/setIP=> Dt DP up uD; have [w [wD ew wf ->]] := pair_of_row DP uD up.
      have wK : w \in K by rewrite -sum_t (subsetP (unique_sum_of t)) // (unique_sub tF ew
        (in_cover Dt wD)).
      have /reduce_leads[_ lw] : w \in reduce K by rewrite -E' E !inE wf.
      by rewrite /leader lw.
    move=> D D' u Dt D't up /(inside _ _ Dt up) uD /(inside _ _ D't up).
    by apply: (unique_row (pairs_exposed up)) uD; apply: PF; [case/setIP: Dt | case/setIP: D't].
  exists (reduce @: (t :&: plain_rows)); split; first exact/imsetS/subsetIr.
    by move=> u _ _ up /imsetP[D Dt ->] /imsetP[D' D't ->] uD uD'; rewrite (pk D D' u).
  by rewrite reduce_sum_of ?sum_t //; apply: reduce_injective (subsetIr _ _) pk.
move=> s' /subsetP sub pk s0; pose back S := odflt set0 [pick D in plain_rows | reduce D == S].
have backP S : S \in s' -> back S \in plain_rows /\ reduce (back S) = S.
  case/sub/imsetP=> D DP ->; rewrite /back; case: pickP => [D' /andP[? /eqP]|/(_ D)] //.
  by rewrite DP eqxx.
have subs : back @: s' \subset plain_rows by apply/subsetP=> _ /imsetP[S /backP[? _] ->].
have pks : picks_pairs (back @: s').
  move=> _ _ u /imsetP[S Ss ->] /imsetP[S' S's ->] up;
    rewrite (backP S Ss).2 (backP S' S's).2 => uS uS'.
  by rewrite (pk u S S').
have <- : reduce @: (back @: s') = s' by rewrite -imset_comp -[RHS]imset_id;
  apply: eq_in_imset => S /backP[].
by rewrite once_image; [apply: reduced_dependent; rewrite ?imset_eq0 | apply: reduce_injective].
Qed.

(* Step 4. *)
Lemma contraction_case : pencils_free N -> theta_free F.
Proof.
move/(_ _ _ reduced_pencil)=> free; pose P := f |: pairs.
apply: (theta_free_pullback (P := P) (h := leader) free) => [w wP|D DF|D D' DF D'F long E].
- have : w \in unique_union F by case/setU1P: wP => [->|/pairs_exposed].
  by rewrite inE /degree => /eqP->.
- have [pl|/(row_plain DF)[w nw ->]] := boolP (plain D); [left | right].
    split; last by apply: sub_in2 (plain_inj pl) => w /setDP[].
    apply/imsetP; exists (reduce D); first by apply/imset_f/setIdP.
    rewrite reduce_plain //; apply/setP=> u; apply/imsetP/setDP=> [[w wD ->]|[/imsetP[w wD ->]]].
      by rewrite pairs_leader imset_f; move: wD; rewrite /P; table.
    by rewrite pairs_leader => wp; exists w => //; move: wD wp; rewrite /P; table.
  have sub : triangle w :\: P \subset [set w; twin w] by apply/subsetP=> v; rewrite /triangle /P;
    table.
  split; last by apply: leq_trans (subset_leq_card sub) _; rewrite cards2 ltnS leq_b1.
  apply: leq_trans (subset_leq_card (imsetS leader sub)) _; rewrite imsetU1 imset_set1 cards2.
  by rewrite /leader leads_twin twinK (negbTE nw); case: leads; rewrite eqxx.
pose Z := [set u | twin u != u]; set core := leader @: _ in long E.
have at_core C u : u \in leader @: (C :\: P) -> [/\ leads u, u \notin P & twin u = u -> u \in C].
  case/imsetP=> w /setDP[wC] + /[dup] Eu /esym/eqP;
    rewrite leaderP !in_setU1 => /norP[wf wp] /andP[lu wu].
  split=> // [|tu]; last by move: wu; rewrite tu orbb => /eqP<-.
  by rewrite {2}Eu pairs_leader (negbTE wp) orbF; case/pred2P: wu wf => ->; rewrite ?twin_eq_f.
have one : #|core :&: Z| <= 1.
  apply/card_le1_eqP=> a b /setIP[/at_core[la + _]] + /setIP[/at_core[lb + _]].
  rewrite !in_setU1 ![_ \in Z]inE => /norP[_ ap] na /norP[bf bp] nb.
  have [|//|Eb] := @in_triangle a b _ bf; first by rewrite (one_triangle na nb).
  by rewrite Eb leads_twin (negbTE na) la in lb.
have /card_gt1P[a [b [aZ bZ ab]]] : 1 < #|core :\: Z|.
  by rewrite cardsD ltn_subRL; apply: leq_ltn_trans long; rewrite addn1.
have both u : u \in core :\: Z -> u \in D :&: D'.
  case/setDP=> uc; rewrite inE negbK => /eqP tu; apply/setIP; split;
    first by case/at_core: uc => _ _; apply.
  by move: uc; rewrite E => /at_core[_ _]; apply.
exact: (rows_share_one tM sysF DF D'F ab (both a aZ) (both b bZ)).
Qed.

End Contraction.
