(* Lemma 10(a) and (b) of thetas.md: the rows of a system of a 3-connected matroid. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Components Lemma1 Paper Heads Lemma3.
From CycleSystems Require Import ThreeConnected Bridges.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lemma10.
Variables (T : finType) (M : {set {set T}}).
Hypothesis tM : tight M.
Implicit Types (A B C D K L Q R S : {set T}) (a b c d e p w : T).
Let bM := tight_binary tM.
Let sM := tight_simple tM.

Lemma tight_connected : connected M.
Proof.
apply/connectedP=> // a b aE bE; apply: (no_separator tM _ aE bE (component_self bM aE)).
have N0 : contract M set0 = M by rewrite /contract (eq_imset _ (@setD0 _)) imset_id.
by move=> C /(bridge_apart set0 bM a); rewrite /bridge -lock N0 setD0.
Qed.

Lemma parts_linear a b : linear M (parts a b).
Proof. by move=> C D _ _; rewrite /parts; table. Qed.

Lemma parts_blind R a b : circuit M R -> a \in R -> b \in R -> blind M R (parts a b).
Proof.
move=> cR aR bR; split=> [|K KM /(inside_times cR KM)[i ->]]; first exact: parts_linear.
by rewrite /parts !in_times aR bR addbb.
Qed.

Lemma unparted R S D : S \subset R -> {in S &, forall a b, ~~ parts a b D} ->
  exists i, sum D (times i R) :&: S = set0.
Proof.
move=> SR same; have [->|[a aS]] := set_0Vmem S; first by exists false; rewrite setI0.
exists (a \in D); apply/setP=> b; move/implyP: (same a b aS); move: (subset_at b SR).
by rewrite /parts; table.
Qed.

(* A circuit with a connected contraction spans no further element. *)
Lemma spans_nothing R K w : 3 < #|cover M| -> circuit M R -> nonseparating M R ->
  K \in M -> K \subset w |: R -> K \subset R.
Proof.
move=> large cR ns KM sub; apply: absurdly => /subsetPn[v vK vR].
have /setU1P[E|vR'] := subsetP sub v vK; last by rewrite vR' in vR.
rewrite -{w}E in sub; have ap : apart M R [set v].
  move=> C _; move: (in_contract R (times_in (v \in C) bM KM)); apply: in_eq.
  apply/setP=> e; move: (subset_at e sub); members; case: (e =P v) => [->|_]; last by table.
  by rewrite vK; table.
have [a [aK av _]] := third sM v v KM vK; have [b [bK bv ba]] := third sM v a KM vK.
have [C CM] := parting tM large ba (in_cover KM bK).
have [aR bR] : a \in R /\ b \in R.
  by move: (subsetP sub a aK) (subsetP sub b bK); rewrite !inE (negbTE av) (negbTE bv).
have C'M := sum_in bM CM (times_in (v \in C) bM KM).
have /(parts_blind cR bR aR).2 : sum C (times (v \in C) K) \subset R.
  apply/subsetP=> e eC; apply: absurdly => eR.
  have /set1P E := nonseparating_apart ns ap (in_cover KM vK) (in_cover C'M eC) vR eR (set11 v).
  by move: eC vK; rewrite E; table.
by move/(_ C'M); move: aK bK; rewrite /parts; table.
Qed.

Variable F : {set {set T}}.
Hypothesis sysF : system M F.

Lemma row_circuit R : R \in F -> circuit M R.
Proof. exact: (P3_circuits bM sysF tight_connected). Qed.

Lemma rows_in : F \subset M. Proof. by apply/subsetP=> R /row_circuit/circuit_in. Qed.
Lemma row_in R : R \in F -> R \in M. Proof. exact/subsetP/rows_in. Qed.
Lemma rows_neq0 : set0 \notin F. Proof. by apply/negP=> /row_circuit/circuit_neq0/eqP. Qed.

Lemma rows_span : spans M F.
Proof. by move=> C CM; exists (terms F C); rewrite ?terms_sub ?(sum_terms bM sysF rows_in). Qed.

(* Lemma 3, with the four classes given by one element each. *)
Definition uncrossed R := forall A B a b c d, A \in M -> B \in M ->
  [/\ a \in R, b \in R, c \in R & d \in R] ->
  [&& ~~ parts a b A, ~~ parts c d A, parts a c A, parts a b B & parts c d B] ->
  ~ (forall K, K \in M -> K \subset R :|: A :|: B ->
       exists j k, sum (sum K (times k B)) (times j A) \subset R).

Lemma triangle_uncrossed R : #|R| = 3 -> uncrossed R.
Proof.
move=> three A B a b c d _ _ [aR bR cR dR] four _.
have ab : a != b by apply: contraTneq four => ->; rewrite /parts; table.
have [e [_ _ inR]] := third_corner three aR bR ab; move: cR dR four; rewrite !inR /parts.
by case/or3P=> /eqP-> /or3P[]/eqP->; table.
Qed.

Lemma cross_free R : R \in F -> uncrossed R.
Proof.
move=> RF A B a b c d AM BM [aR bR cR dR] four span; have RM := row_in RF.
have quarter (i j : bool) : exists e, [/\ e \in R, (e \in A) = i & (e \in B) = j].
  have /hasP[e] : has (fun e => [&& e \in R, (e \in A) (+) ~~ i & (e \in B) (+) ~~ j]) [:: a; b;
    c; d].
    by rewrite /= aR bR cR dR; move: four; rewrite /parts; case: i; case: j; table.
  by move=> _ /and3P[eR eA eB]; exists e; split=> //; [move: eA; case: (i) | move: eB; case: (j)];
    table.
apply: (no_cross bM sysF rows_in RF); exists A, B; split=> //.
pose mix (t : bool * bool * bool) := sum (sum (times t.1.1 R) (times t.1.2 A)) (times t.2 B).
apply: corankE; first exact: binary_restrict.
have -> : restrict M (R :|: A :|: B) = mix @: setT.
  apply/setP=> K; apply/restrictP/imsetP=> [[KM /(span K KM)[j [k]]]|[[[i j] k] _ ->]].
    case/(inside_times (row_circuit RF))=> [|i E]; first by rewrite !sum_in ?times_in.
    by exists (i, j, k); rewrite ?inE // /mix /= -E; apply/setP=> e; case: (j); case: (k); table.
  split; first by rewrite /mix !sum_in ?times_in.
  by apply/subsetP=> e; rewrite /mix; case: i; case: j; case: k; table.
rewrite card_imset ?cardsT ?card_prod ?card_bool // => -[[i j] k] [[i' j'] k'] /setP E.
have value u v : i (+) (j && u) (+) (k && v) = i' (+) (j' && u) (+) (k' && v).
  by have [e [eR <- <-]] := quarter u v; move: (E e); rewrite /mix; members; rewrite /= eR !andbT.
move: (value false false) (value true false) (value false true).
by rewrite !andbF !andbT !addbF => -> /addbI-> /addbI->.
Qed.

Definition bridge_parts R e a b := [exists D, handle_in M R e D && parts a b D].

Lemma bridge_parts_both R e a b c d : blind M R (parts a b) -> blind M R (parts c d) ->
  bridge_parts R e a b -> bridge_parts R e c d ->
  exists D, [/\ handle_in M R e D, parts a b D & parts c d D].
Proof.
move=> bl bl' /existsP[D /andP[hD ab]] /existsP[D' /andP[hD' cd]].
exact: (bridge_B2 bM bl bl' hD ab hD' cd).
Qed.

Section Uncrossed.
Variable R : {set T}.
Hypotheses (cR : circuit M R) (uncrossedR : uncrossed R).
Let RM := circuit_in cR.

Lemma bridges_cross e e' a b c d : [/\ a \in R, b \in R, c \in R & d \in R] ->
  bridge M R e' != bridge M R e -> bridge_parts R e' a b -> bridge_parts R e' c d ->
  {in [set a; b] & [set c; d], forall u v, bridge_parts R e u v} -> False.
Proof.
move=> [aR bR cR' dR] other ab cd; have bl := parts_blind cR.
have [D' [/andP[hD' in'] {}ab {}cd]] := bridge_parts_both (bl _ _ aR bR) (bl _ _ cR' dR) ab cd.
wlog ac : c d cR' dR cd / ~~ parts a c D'.
  move=> H; have [ac|] := boolP (parts a c D'); last exact: H.
  by rewrite (setUC [set c]); apply: H => //; move: ac cd; rewrite /parts; table.
move=> across; have [||D [/andP[hD inD] pac pbd]] :=
  bridge_parts_both (e := e) (bl _ _ aR cR') (bl _ _ bR dR); rewrite ?across ?set21 ?set22 //.
have [DM D'M] := (handle_cycle hD, handle_cycle hD').
apply: (@uncrossedR D' D a c b d) => //; first by move: ab cd ac pac pbd; rewrite /parts; table.
move=> K KM sub; have [/andP[_ /subsetP same]|out] := handle_in_or_out bM e hD'.
  have [w wD' wR] := handle_leaves hD'; have wD : w \in D' :\: R by apply/setDP.
  by rewrite -(bridge_eq bM (same w wD)) -(bridge_eq bM (subsetP in' w wD)) eqxx in other.
case/andP: (hD) => _ cD; have [|k E] := inside_times cD (bridge_apart R bM e KM).
  by apply/subsetP=> w; move/eqP: (eq_at w out); move: (subset_at w sub); table.
have [|j inR] := handle_inside hD' (sum_in bM KM (times_in k bM DM)); last by exists j, k.
apply/subsetP=> w; move/eqP: (eq_at w E); move: (subset_at w sub) (subset_at w inD).
by case: (k); table.
Qed.

(* Otherwise the segment S of a, with the bridges that part it, is a side of a 2-separation. *)
Lemma bridge_parts_all e a b : e \in cover M -> e \notin R -> a \in R -> b \in R -> a != b ->
  bridge_parts R e a b.
Proof.
move=> eE eR aR bR ab; apply: absurdly => together.
have [S inS] : exists S, forall c, (c \in S) = (c \in R) && ~~ bridge_parts R e a c.
  by exists [set c in R | ~~ bridge_parts R e a c] => c; rewrite inE.
have SR : S \subset R by apply/subsetP=> c; rewrite inS => /andP[].
have with_a c D : c \in S -> handle_in M R e D -> ~~ parts a c D.
  by rewrite inS => /andP[_ /existsPn/(_ D)] + hD; rewrite hD.
pose divides w := [exists u in S, exists v in S, bridge_parts R w u v].
have whole w D : ~~ divides w -> handle_in M R w D -> {in S &, forall u v, ~~ parts u v D}.
  by move=> /exists_inPn no hD u v /no/exists_inPn nov /nov/existsPn/(_ D); rewrite hD.
have same w w' : bridge M R w = bridge M R w' -> divides w = divides w'.
  by rewrite /divides /bridge_parts /handle_in => ->.
have e_whole : ~~ divides e.
  apply/exists_inPn=> u uS; apply/exists_inPn=> v vS; apply/existsPn=> D; apply/andP=> -[hD].
  by move: (with_a u D uS hD) (with_a v D vS hD); rewrite /parts; table.
have [W inW] : exists W : {set T}, forall w, (w \in W) = if w \in R then w \in S else divides w.
  by exists [set w | if w \in R then w \in S else divides w] => w; rewrite inE.
have off w D v : handle_in M R w D -> (v \in D :\: R) ==> (divides v (+) ~~ divides w).
  case/andP=> _ /subsetP sub; apply/implyP=> /sub/(bridge_eq bM)/same->.
  by case: (divides w).
apply: (not_thin tM (W := W)).
- apply: (thinI bM (S := S)); apply: (handle_induction (R := R) bM).
  + move=> C D _ _ [i CM] [j DM]; exists (i (+) j); move: (sum_in bM CM DM); congr (_ \in M).
    by apply/setP=> w; case: (i); case: (j); table.
  + move=> K KM /(inside_times cR KM)[i ->]; exists i; rewrite (_ : sum _ _ = set0) ?zero_in //.
    by apply/setP=> w; move: (subset_at w SR); members; rewrite inW; case: (i); table.
  move=> D hD; have [w wD wR] := handle_leaves hD; have own := handle_own hD wD wR.
  have [div|undiv] := boolP (divides w); last first.
    have [i E] := unparted SR (whole w D undiv own); exists i.
    rewrite (_ : sum _ _ = set0) ?zero_in //; apply/setP=> v; move/eqP: (eq_at v E).
    move: (off w D v own) (subset_at v SR); members; rewrite inW undiv.
    by case: (i); case: (divides v); table.
  have [|i E] := unparted (D := D) (subsetDl R S).
    move=> c d cS dS; apply/negP=> cd; case/exists_inP: (div) => u uS /exists_inP[v vS uv].
    case/setDP: cS => cR' cS; case/setDP: dS => dR dS.
    apply: (@bridges_cross e w u v c d) => //.
    * by split=> //; apply: (subsetP SR).
    * by apply: contraNneq e_whole => /same<-.
    * by apply/existsP; exists D; rewrite own.
    move=> s t suv tcd; have sS : s \in S by case/set2P: suv => ->.
    have /existsP[D' /andP[hD' at']] : bridge_parts R e a t.
      by case/set2P: tcd => ->; move: cS dS; rewrite !inS cR' dR !negbK.
    by apply/existsP; exists D'; rewrite hD'; move: (with_a s D' sS hD') at'; rewrite /parts; table.
  exists i; move: (sum_in bM (handle_cycle hD) (times_in i bM RM)); congr (_ \in M).
  apply/setP=> v; move/eqP: (eq_at v E); move: (off w D v own) (subset_at v SR).
  by members; rewrite inW div; case: (i); case: (divides v); table.
- apply: (two_of ab); rewrite inE inW inS ?aR ?bR ?(in_cover RM) //.
  by apply/existsPn=> D; rewrite /parts addbb andbF.
have [D own eD] := handle_at bM eE eR; have [i E] := unparted SR (whole e D e_whole own).
have D'M := sum_in bM (handle_cycle (proj1 (andP own))) (times_in i bM RM).
apply: (two_in sM D'M (e := e) (x := e)); first by move: eD eR; case: (i); table.
apply/subsetP=> v; move/eqP: (eq_at v E); move: (off e D v own) (subset_at v (sub_cover D'M)).
by members; rewrite inW e_whole; case: (i); case: (divides v); table.
Qed.

(* Lemma 10(a). *)
Lemma uncrossed_nonseparating : 3 < #|R| -> nonseparating M R.
Proof.
move=> large e e' eE e'E eR e'R; apply: absurdly => other.
have /card_gt1P[a [b [aR bR ab]]] : 1 < #|R| by do 2!apply: ltnW.
have /card_gt1P[c [d [cR' dR cd]]] : 1 < #|R :\: [set a; b]|.
  by rewrite cardsD (setIidPr _) ?cards2 ?ab ?ltn_subRL // subUset !sub1set aR.
case/setDP: cR' => cR' cab; case/setDP: dR => dR dab.
apply: (@bridges_cross e e' a b c d); rewrite ?bridge_parts_all //.
  by apply: contraNneq other => <-; apply: bridge_self.
move=> u v uab vcd; apply: bridge_parts_all => //;
  [by case/set2P: uab => ->|by case/set2P: vcd => ->|].
by apply: contraTneq uab => ->; case/set2P: vcd => ->.
Qed.

End Uncrossed.

Lemma row_nonseparating R : R \in F -> 3 < #|R| -> nonseparating M R.
Proof. by move=> RF; apply: uncrossed_nonseparating (row_circuit RF) (cross_free RF). Qed.

Section OneRow.
Variable R : {set T}.
Hypotheses (RF : R \in F) (ns : nonseparating M R).
Let cR := row_circuit RF.
Let RM := row_in RF.

(* Lemma 10(b): the other rows, less R, are a system of M/R, and so circuits of it. *)
Lemma row_handle Q : Q \in F -> Q != R -> handle M R Q.
Proof.
move=> QF QR; rewrite /handle row_in //=; have bN := binary_contract bM R.
suff sys : system (contract M R) [set D :\: R | D in F :\ R].
  have conn := nonseparating_connected ns; apply: (P3_circuits bN sys conn).
  by apply: imset_f; rewrite !inE QR.
have /set0Pn[r rR] := circuit_neq0 cR; apply: (@image_system _ _ (fun D => D :\: R)).
- apply/esym/(corankE bN)/esym/succn_inj; case: (sysF) => + _ _.
  rewrite (cardsD1 R) RF (corank_delete bM (in_cover RM rR)) add1n => -[->].
  rewrite -(card_space (binary_delete bM _)) -(card_in_imset (f := fun C => C :\: R)).
    congr _.+1; apply: eq_card => K; apply/imsetP/imsetP=> -[C + ->].
      by rewrite in_delete1 => /andP[CM _]; exists C.
    move=> CM; exists (sum C (times (r \in C) R)); last by apply/setP=> w; table.
    by rewrite in_delete1 sum_in ?times_in //; move: rR; table.
  move=> C D; rewrite !in_delete1 => /andP[CM rC] /andP[DM rD] E; apply: sum_eq0.
  have [|i Ei] := inside_times cR (sum_in bM CM DM); first by rewrite -setD_eq0 sumD E sum_self.
  by rewrite Ei; case: i Ei => // /setP/(_ r); move: rC rD rR; rewrite /=; table.
- by move=> D /setD1P[_ /row_in DM]; apply: member_cycle (in_contract R DM).
move=> s; rewrite subsetD1 => /andP[sF Rs] /set0Pn[D Ds].
have off K : K \in M -> ~~ (K \subset R) -> K :\: R \subset unique_union s ->
    dependent (contract M R) (once (fun D => D :\: R) s).
  rewrite -setD_eq0 => KM K0 /subsetP sub; apply: dependentI (in_contract R KM) K0 _.
  apply/subsetP=> w wK; rewrite (eq_once (e := w)) ?sub // => D' _.
  by move: wK; table.
have /dependentP[K [KM K0 Ks]] := system_dependent sysF sF Ds.
have [KR|KR] := boolP (K \subset R); last exact: off KM KR (subset_trans (subsetDl _ _) Ks).
have {K0 KR KM}E : K = R by case/circuitP: cR => _ _; apply.
have RsF : R |: s \subset F by rewrite subUset sub1set RF.
have /dependentP[K' [K'M /set0Pn[w wK'] /subsetP sub]] := system_dependent sysF RsF (setU11 R s).
have avoid v : v \in K' -> v \notin R.
  move=> /sub once; apply: contra Rs => vR; rewrite E in Ks.
  have /unique_cover/coverP[D' D's vD'] := subsetP Ks v vR.
  by rewrite (unique_row once (setU11 R s) (setU1r R D's) vR vD').
apply: (off K' K'M); first by apply/subsetPn; exists w; rewrite ?avoid.
by apply/subsetP=> v /setDP[/sub/unique_unionU[|//]]; rewrite unique_union1 => ->.
Qed.

Lemma inside_two_rows Q K : Q \in F -> Q != R -> K \in M -> K \subset R :|: Q ->
  exists i j, K = sum (times i R) (times j Q).
Proof.
move=> QF QR KM /(handle_inside (row_handle QF QR) KM)[j].
case/(inside_times cR)=> [|i E]; first by rewrite sum_in ?times_in ?(row_in QF).
by exists i, j; rewrite -E -sumA sum_self sum0.
Qed.

(* Lemma 10(b): two rows share at most one element. *)
Lemma shares_one Q a b : 3 < #|cover M| -> Q \in F -> Q != R ->
  a \in R :&: Q -> b \in R :&: Q -> a = b.
Proof.
move=> large QF QR aRQ bRQ; apply/eqP; apply: absurdly => ab; have QM := row_in QF.
have bl u v : ~~ parts u v R -> u \in Q -> v \in Q -> blind M (R :|: Q) (parts u v).
  move=> uv uQ vQ; split=> [|K KM /(inside_two_rows QF QR KM)[i [j ->]]]; first exact: parts_linear.
  by move: uv uQ vQ; rewrite /parts; case: i; case: j; table.
case/setIP: aRQ => aR aQ; case/setIP: bRQ => bR bQ.
have blab : blind M (R :|: Q) (parts a b) by apply: bl; rewrite // /parts aR bR.
have [C CM /(odd_handle bM blab CM)[D0 h0 ab0]] := parting tM large ab (in_cover RM aR).
have [e eD eRQ] := handle_leaves h0; have eE := in_cover (handle_cycle h0) eD.
have ap : apart M R (bridge M (R :|: Q) e).
  apply: (handle_induction (R := R :|: Q) bM) => [K D _ _|K _ sub|D hD].
  - by rewrite sumI sumD; apply/sum_in/binary_contract.
  - move: (in_contract R (zero_in bM)); apply: in_eq; apply/setP=> w.
    by move/implyP: (@bridge_off _ M (R :|: Q) e w); move: (subset_at w sub); table.
  have [own|->] := handle_in_or_out bM e hD; last exact/in_contract/zero_in.
  have [|i E] := unparted (D := D) (subsetDl Q R).
    move=> c d /setDP[cQ /negbTE cR'] /setDP[dQ /negbTE dR]; apply/negP=> cd.
    have [|D' [/andP[hD' _] ab' cd']] :=
      bridge_B2 bM blab (bl c d _ cQ dQ) (handle_own h0 eD eRQ) ab0 own cd.
      by rewrite /parts cR' dR.
    apply: (@cross_free Q QF R D' a b c d RM (handle_cycle hD')) => //.
      by rewrite ab' cd' /parts aR bR cR' dR.
    move=> K KM; rewrite (setUC Q) => /(handle_inside hD' KM)[k /(inside_two_rows QF QR)[|i [j E]]].
      by rewrite sum_in ?times_in ?(handle_cycle hD').
    by exists i, k; rewrite E; apply/subsetP=> w; case: (i); case: (j); table.
  move: (in_contract R (sum_in bM (handle_cycle hD) (times_in i bM QM))); apply: in_eq.
  apply/setP=> w; move/implyP: (@bridge_off _ M (R :|: Q) e w); move/eqP: (eq_at w E).
  by move: (subset_at w (proj2 (andP own))); case: (i); table.
have [q qQ qR] := handle_leaves (row_handle QF QR).
have eR : e \notin R by move: eRQ; table.
have /bridge_off := nonseparating_apart ns ap eE (in_cover QM qQ) eR qR (bridge_self bM eE eRQ).
by rewrite inE qQ orbT.
Qed.

End OneRow.

Lemma large_row R : R \in F -> 3 < #|R| -> 3 < #|cover M|.
Proof. by move=> /row_in/sub_cover/subset_leq_card le /leq_trans; apply. Qed.

Lemma triangles_share C D a b : C \in M -> D \in M -> #|C| <= 3 -> #|D| <= 3 -> a != b ->
  a \in C :&: D -> b \in C :&: D -> C = D.
Proof.
move=> CM DM C3 D3 ab /setIP[aC aD] /setIP[bC bD].
have corner K : K \in M -> #|K| <= 3 -> a \in K -> #|K| = 3.
  by move=> KM K3 aK; apply/eqP; rewrite eqn_leq K3 (three_elements sM KM aK).
have [c [_ _ inC]] := third_corner (corner C CM C3 aC) aC bC ab.
have [d [_ _ inD]] := third_corner (corner D DM D3 aD) aD bD ab.
apply/sum_eq0/(small_eq0 sM (sum_in bM CM DM) (a := c) (b := d)).
by apply/subsetP=> w; members; rewrite inC inD; table.
Qed.

Lemma rows_share_one R Q a b :
  R \in F -> Q \in F -> a != b -> a \in R :&: Q -> b \in R :&: Q -> R = Q.
Proof.
move=> RF QF ab; wlog le : R Q RF QF / #|Q| <= #|R|.
  move=> H; have [le|/ltnW le] := leqP #|Q| #|R|; first exact: H.
  by rewrite setIC => aRQ bRQ; apply/esym/H.
have [R3|large] := leqP #|R| 3;
  first exact: triangles_share (row_in RF) (row_in QF) R3 (leq_trans le R3) ab.
move=> aRQ bRQ; apply/esym/eqP; apply: contra_neqT ab => QR.
exact: (shares_one RF (row_nonseparating RF large) (large_row RF large) QF QR).
Qed.

(* A circuit with a connected contraction is a row, or else all its elements are exposed. *)
Lemma nonseparating_exposed L : circuit M L -> nonseparating M L -> L \notin F ->
  L \subset unique_union F.
Proof.
move=> cL ns LF; apply/subsetP=> p pL; have FM := rows_in; have LM := circuit_in cL.
have uL := terms_circuit bM sysF FM cL; have sF := terms_sub F L.
have /uniqueP[Q [Qs pQ only]] : p \in unique_union (terms F L) by rewrite uL.
have QF := subsetP sF Q Qs; apply/uniqueP; exists Q; split=> // Q' Q'F pQ'.
apply/eqP; apply: absurdly => QQ'; have /subsetPn[w wQ wL] : ~~ (Q \subset L).
  by apply: contra LF => /(circuit_min cL (circuit_dependent (row_circuit QF)))<-.
pose test C := (Q \in terms F C) (+) (p \in C).
have lin : linear M test.
  by move=> C D CM DM; rewrite /test (terms_sum bM sysF FM) // !in_sum addbACA.
have bl : blind M L test.
  split=> // K KM /(inside_times cL KM)[[] ->]; first by rewrite /test Qs pL.
  by rewrite /= -(sum_self L) lin // addbb.
have blw : blind M L (fun C => w \in C).
  by split=> [C D _ _|K _ /subsetP KL]; [rewrite in_sum | apply: contraNF wL => /KL].
have [|D [hD wD tD]] := nonseparating_B2 bM ns blw bl (row_in QF) wQ (row_in Q'F).
  by rewrite /test (terms_row bM sysF FM) // inE eq_sym (negbTE QQ').
have DM := handle_cycle hD; pose u := terms F L :|: terms F D.
have uF : u \subset F by rewrite subUset !terms_sub.
have Qu : Q \in u by rewrite inE Qs.
have /dependentP[K [KM K0 /subsetP Ku]] := system_dependent sysF uF Qu.
have /subsetP inD := unique_terms bM sysF FM DM.
have pK : p \notin K.
  apply: contraL tD => /Ku once; rewrite /test; have [pD|pD] := boolP (p \in D).
    have /coverP[S St pS] := cover_terms bM sysF FM DM pD.
    by rewrite (unique_row once Qu _ pQ pS) ?St // inE St orbT.
  by rewrite addbF; apply: contra pD => Qt;
    apply/inD/(unique_sub (subsetUr _ _) once (in_cover Qt pQ)).
have wK : w \notin K.
  by apply: contra wL => /Ku once; rewrite -uL (unique_sub (subsetUl _ _) once (in_cover Qs wQ)).
have [|[] inL] := handle_inside hD KM.
- by apply/subsetP=> v /Ku/unique_unionU[|/inD]; rewrite ?uL in_setU => ->; rewrite ?orbT.
- by move: (subset_at w inL) wK wD wL; table.
by rewrite sum0 in inL; case/circuitP: cL => _ _ /(_ K KM K0 inL) E; rewrite E pL in pK.
Qed.

(* Lemma 10(d): no row holds two exposed elements. *)
Lemma one_exposed R a b : 3 < #|cover M| -> R \in F -> a \in R -> b \in R ->
  a \in unique_union F -> b \in unique_union F -> a = b.
Proof.
move=> large RF aR bR ea eb; apply/eqP; apply: absurdly => ab.
have [C CM] := parting tM large ab (in_cover (row_in RF) aR); apply/negP; move: C CM.
have only v D : v \in R -> v \in unique_union F -> D \in F -> (v \in D) = (D == R).
  by move=> vR ev DF; apply/idP/eqP=> [vD|->//]; apply: (unique_row ev).
apply: (span_induction rows_span) => [|D C DF]; rewrite /parts ?in_set0 // !in_sum.
by rewrite (only a D) // (only b D) //; table.
Qed.

End Lemma10.
