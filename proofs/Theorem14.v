(* Theorem 14 of three-sums.md: the systems of a tree of pieces. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected
  Bridges.
From CycleSystems Require Import Lemma10 Lemma21 Theorem16 Moves ThreeSums Pieces Owners.
Set Implicit Arguments.
Unset Strict Implicit.

Section Theorem14.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (C E K L R S : {set T}) (A B F P s : {set {set T}}) (e w : T).
Local Notation M P := (restrict N (cover P)).
Local Notation fork := (fork N).
Let forkC := @forkC T N bN.

Section Choice.
Variable c : {set T} -> {set {set T}}.
Local Notation rows P := (glued P c).

Lemma gluedP P R : reflect ((exists2 E, E \in P & R \subset E) /\
  forall E, E \in P -> R \subset E -> R \in c E) (R \in rows P).
Proof.
rewrite inE; apply: (iffP andP) => -[/exists_inP some all]; split=> //.
  by move=> E /(forall_inP all)/implyP.
by apply/forall_inP=> E /all/implyP.
Qed.

Lemma lacking P E L : E \in P -> L \subset E -> L \notin rows P ->
  exists K, [/\ K \in P, L \subset K & L \notin c K].
Proof.
move=> EP LE; rewrite inE => /nandP[/exists_inP[]|/forall_inPn[K KP]]; first by exists E.
by rewrite negb_imply => /andP[]; exists K.
Qed.

(* Each piece has a system, and at most one piece lacks each triangle. *)
Record chosen P : Prop := Chosen {
  chosen_pieces : pieces N P;
  chosen_solid : solid N (cover P);
  chosen_system : forall E, E \in P -> system (restrict N E) (c E);
  chosen_owner : forall E E' L, gluing N P E E' L -> L \notin c E -> L \in c E' }.

Lemma chosen_left A B L : fork A B L -> chosen (A :|: B) -> chosen A.
Proof.
move=> f [_ sol sys own]; split=> [||E EA|E E' R /(gluingS (subsetUl A B))/own//].
- by case: f.
- exact: (fork_solid bN f sol).
by apply: sys; rewrite inE EA.
Qed.

Lemma chosen_right A B L : fork A B L -> chosen (A :|: B) -> chosen B.
Proof. by rewrite setUC => /forkC; apply: chosen_left. Qed.

Lemma chosen_piece P E : chosen P -> E \in P -> solid N E.
Proof. by case=> pP sol _ _; apply: (piece_solid bN pP sol). Qed.

Lemma piece_row P E R : chosen P -> E \in P -> R \in c E -> [/\ R \in N, R \subset E & R != set0].
Proof.
move=> ch EP RE; have cR := row_circuit (chosen_piece ch EP).1 (chosen_system ch EP) RE.
by have /restrictP[? ?] := circuit_in cR; rewrite (circuit_neq0 cR).
Qed.

Lemma glued_row P R : chosen P -> R \in rows P -> [/\ R \in N, R \subset cover P & R != set0].
Proof.
move=> ch /gluedP[[E EP RE] /(_ E EP RE)/(piece_row ch EP)[? _ ?]].
by rewrite (piece_cover EP RE).
Qed.

Lemma glued_in P : chosen P -> rows P \subset M P.
Proof. by move=> ch; apply/subsetP=> R /(glued_row ch)[*]; apply/restrictP. Qed.

Lemma glued_cover P : chosen P -> cover (rows P) \subset cover P.
Proof. by move=> ch; apply/bigcupsP=> R /(glued_row ch)[]. Qed.

Lemma glued_span P : chosen P -> span (rows P) \subset M P.
Proof.
move=> ch; apply/subsetP=> C /spanP[s sF <-].
exact/(sum_of_in (binary_restrict bN _))/(subset_trans sF)/glued_in.
Qed.

Lemma glued_one P E : chosen P -> E \in P -> rows [set E] = c E.
Proof.
move=> ch EP; apply/setP=> R; apply/gluedP/idP=> [[[_ /set1P-> RE] ->]|RE]; rewrite ?set11 //.
by case: (piece_row ch EP RE) => _ ? _; split=> [|_ /set1P->//]; exists E; rewrite ?set11.
Qed.

Lemma glued_left A B L R : fork A B L -> chosen (A :|: B) -> R \in rows A -> R != L ->
  R \in rows (A :|: B) /\ R \notin rows B.
Proof.
move=> f ch RA /eqP RL; have [RN _ R0] := glued_row (chosen_left f ch) RA.
have [_ _ [[LN L3] _ _ _ _]] := f; case/gluedP: RA => -[E EA RE] all.
have far K : K \in B -> ~ R \subset K.
  by move=> KB /(fork_meet f EA KB RE)/(in_triangle sN LN L3 RN R0).
split; last by apply/gluedP=> -[[K /far]].
by apply/gluedP; split=> [|K /setUP[/all//|/far//]]; exists E; rewrite // inE EA.
Qed.

Lemma glued_half A B E R : R \in rows (A :|: B) -> E \in A -> R \subset E -> R \in rows A.
Proof.
by case/gluedP=> _ all EA RE; apply/gluedP; split=> [|K KA]; [exists E | apply: all;
  rewrite inE KA].
Qed.

Lemma in_glued A B L R : fork A B L -> chosen (A :|: B) -> (R \in rows (A :|: B)) =
  if R == L then (L \in rows A) && (L \in rows B) else (R \in rows A) || (R \in rows B).
Proof.
move=> f ch; have [_ _ [_ _ [E EA LE] [E' EB LE'] _]] := f; have [->|RL] := eqVneq R L.
  apply/idP/andP=> [LP|[/gluedP[_ inA] /gluedP[_ inB]]].
    by rewrite (glued_half LP EA LE); rewrite setUC in LP; rewrite (glued_half LP EB LE').
  by apply/gluedP; split=> [|K /setUP[/inA|/inB]//]; exists E; rewrite // inE EA.
apply/idP/orP=> [RP|[RA|RB]]; [|by case: (glued_left f ch RA RL)|].
  case/gluedP: (RP) => -[K /setUP[] KP RK] _; [left | right; rewrite setUC in RP];
    exact: glued_half RP KP RK.
by rewrite setUC in ch *; case: (glued_left (forkC f) ch RB RL).
Qed.

Lemma glued_fork A B L : fork A B L -> chosen (A :|: B) -> L \in rows B ->
  rows (A :|: B) = rows B :\ L :|: rows A.
Proof.
move=> f ch LB; apply/setP=> R; rewrite (in_glued R f ch) in_setU in_setD1 LB.
by case: eqP => [->|_]; rewrite ?andbT // orbC.
Qed.

Lemma glued_apart A B L R : fork A B L -> chosen (A :|: B) -> R \in rows A -> R \notin rows B :\ L.
Proof. by move=> f ch RA; apply/setD1P=> -[/(glued_left f ch RA)[_ /negP]]. Qed.

Lemma one_has A B L : fork A B L -> chosen (A :|: B) -> L \in rows A \/ L \in rows B.
Proof.
move=> f ch; have [_ _ [_ _ [E EA LE] [E' EB LE'] _]] := f.
have [|/(lacking EA LE)[K [KA LK out]]] := boolP (L \in rows A); [by left | right].
apply/gluedP; split=> [|K' KB LK']; first by exists E'.
exact: (chosen_owner ch (fork_gluing f KA KB LK LK') out).
Qed.

Lemma chosen_induction (Q : {set {set T}} -> Prop) :
  (forall E, chosen [set E] -> Q [set E]) ->
  (forall A B L, fork A B L -> chosen (A :|: B) -> L \in rows B -> Q A -> Q B -> Q (A :|: B)) ->
  forall P, chosen P -> Q P.
Proof.
move=> base step P ch; elim: (chosen_pieces ch) (ch) => [E _ _ /base//|A B L pA IA pB IB j chP].
have f : fork A B L by [].
have [QA QB] := (IA (chosen_left f chP), IB (chosen_right f chP)).
case: (one_has f chP) => [LA|LB]; last exact: step f chP LB QA QB.
by rewrite setUC in chP *; apply: step (forkC f) chP LA QB QA.
Qed.

Lemma glued_triangular P L : chosen P -> L \in rows P -> #|L| = 3 -> triangular (rows P) L.
Proof.
move=> ch LP L3; have [LN _ L0] := glued_row ch LP; split=> //; apply/circuitP.
split=> // [|D /(subsetP (glued_span ch))/restrictP[DN _]]; first exact: span_row.
exact: (in_triangle sN LN L3 DN).
Qed.

Lemma glued_meet A B L : fork A B L -> chosen (A :|: B) ->
  cover (rows B) :&: cover (rows A) \subset L.
Proof.
move=> f ch; have [_ _ [_ <- _ _ _]] := f.
by rewrite setIC setISS // glued_cover //; [apply: chosen_left f ch | apply: chosen_right f ch].
Qed.

Lemma span_subset F (G : {set {set T}}) : F \subset span G -> span F \subset span G.
Proof.
by move=> sub; apply/subsetP=> C /spanP[s sF <-];
  apply/(sum_of_in (binary_span G))/(subset_trans sF).
Qed.

Lemma glued_basis P : chosen P -> independent_rows (rows P) /\ M P \subset span (rows P).
Proof.
move: P; apply: chosen_induction => [E ch|A B L f ch LB [iA sA] [iB sB]].
  have sys := chosen_system ch (set11 E); rewrite (glued_one ch (set11 E)) cover1.
  split; first exact: rows_independent sys.
  by apply/subsetP=> C /(rows_span (chosen_piece ch (set11 E)).1 sys)/spanP.
have [_ _ [[LN L3] meet _ _ parts]] := f; rewrite (glued_fork f ch LB); split.
  exact: replace_independent iB iA (glued_triangular (chosen_right f ch) LB L3) (glued_meet f ch).
set F := _ :|: rows A; have inA : M A \subset span F.
  by apply/(subset_trans sA)/span_subset/subsetP=> R RA; apply/span_row/setUP; right.
have inB : M B \subset span F.
  apply/(subset_trans sB)/span_subset/subsetP=> R RB; have [->|RL] := eqVneq R L.
    by apply/(subsetP inA)/restrictP; rewrite -{2}meet subsetIl.
  by apply/span_row/setUP; left; apply/setD1P.
apply/subsetP=> C /restrictP[CN]; rewrite coverU => /(parts C CN)[K KN [KA KB]].
rewrite -(sumK K C) (sumC K C); apply: (sum_in (binary_span F)).
  exact/(subsetP inA)/restrictP.
by apply/(subsetP inB)/restrictP; rewrite sum_in.
Qed.

Lemma line_spanned A B L : fork A B L -> chosen (A :|: B) -> L \in span (rows A).
Proof.
move=> f ch; have [_ _ [[LN _] meet _ _ _]] := f.
by apply/(subsetP (glued_basis (chosen_left f ch)).2)/restrictP; rewrite -{2}meet subsetIl.
Qed.

Lemma degree_gt0 F e : (0 < degree F e) = (e \in cover F).
Proof. by apply/card_gt0P/coverP=> [[R /setIdP[]]|[R]]; exists R => //; apply/setIdP. Qed.

Lemma exposedE F e : exposed F e = (e \in cover F) && (degree F e <= 1).
Proof. by rewrite -degree_gt0 /exposed inE eqn_leq andbC. Qed.

Lemma covered P e : chosen P -> e \in cover P -> e \in cover (rows P).
Proof.
move=> ch; rewrite -(chosen_solid ch).2 => /coverP[C /(subsetP (glued_basis ch).2)/spanP[s sF <-]].
exact/subsetP/sum_of_covered.
Qed.

Lemma degree_sum F e : degree F e = \sum_(R in F) (e \in R).
Proof. by rewrite /degree -sum1dep_card big_mkcondr; apply: eq_bigr => R _; case: (e \in R). Qed.

Lemma big_apart F (G : {set {set T}}) (g : {set T} -> nat) : (forall R, R \in G -> R \notin F) ->
  \sum_(R in F :|: G) g R = \sum_(R in F) g R + \sum_(R in G) g R.
Proof.
move=> far; rewrite (big_setID F) /= setUK; congr (_ + _); apply: eq_bigl => R.
by move/implyP: (far R); table.
Qed.

Lemma glued_degree e P : chosen P ->
  (degree (rows P) e <= 1) = [forall E in P, degree (c E) e <= 1].
Proof.
move: P; apply: chosen_induction => [E ch|A B L f ch LB IA IB].
  by rewrite (glued_one ch (set11 E)); apply/idP/forall_inP=> [+ _ /set1P->|->] //; apply: set11.
have -> : [forall E in A :|: B, degree (c E) e <= 1] = (degree (rows A) e <= 1) && (degree (rows B)
  e <= 1).
  rewrite IA IB; apply/forall_inP/andP=> [all|[/forall_inP inA /forall_inP inB] E
    /setUP[/inA|/inB]//].
  by split; apply/forall_inP=> E EP; apply: all; rewrite inE EP ?orbT.
have dB : degree (rows B) e = (e \in L) + degree (rows B :\ L) e by rewrite !degree_sum (big_setD1
  L).
rewrite (glued_fork f ch LB) degree_sum big_apart -?degree_sum => [|R];
  last exact: glued_apart f ch.
move: (subset_at e (glued_meet f ch)); rewrite inE -!degree_gt0 dB.
have [eL _|_] := boolP (e \in L); last by case: (degree _ e) => [|[|?]];
  case: (degree _ e) => [|[|?]].
have : 0 < degree (rows A) e.
  by case/spanP: (line_spanned f ch) eL => s /sum_of_covered/subsetP sub <- /sub;
    rewrite degree_gt0.
by case: (degree (rows A) e) => [|[|?]] //; case: (degree _ e) => [|[|?]].
Qed.

Definition exposed_in P e := forall K, K \in P -> e \in K -> exposed (c K) e.

(* An element is exposed in the whole exactly when it is exposed in all its pieces. *)
Lemma glued_exposed P e : chosen P -> e \in cover P -> exposed (rows P) e <-> exposed_in P e.
Proof.
move=> ch eP; rewrite exposedE covered // (glued_degree e ch); split=> [/forall_inP all K KP|all].
  have [tK {1}<-] := chosen_piece ch KP; rewrite exposedE all // andbT.
  by case/coverP=> C /(rows_span tK (chosen_system ch KP))[s /sum_of_covered/subsetP sub <-] /sub.
apply/forall_inP=> K KP; have [/(all K KP)/exposed_degree//|eK] := boolP (e \in K).
apply: leqW; rewrite leqNgt degree_gt0; apply: contra eK.
by case/coverP=> R /(piece_row ch KP)[_ /subsetP sub _] /sub.
Qed.

Definition stars P := forall E E' L, gluing N P E E' L -> L \notin c E ->
  star_system (c E) /\ sum_of (c E) = L.
Definition ears P := forall E E' L, gluing N P E E' L -> L \in c E -> L \in c E' ->
  exists2 e, e \in L & exposed_in P e.

Lemma starsS A P : A \subset P -> stars P -> stars A.
Proof. by move=> sub st E E' L /(gluingS sub)/st. Qed.

Lemma exposed_inS A P e : A \subset P -> exposed_in P e -> exposed_in A e.
Proof. by move=> /subsetP sub all K /sub/all. Qed.

Lemma earsS A P : A \subset P -> ears P -> ears A.
Proof. by move=> sub ea E E' L /(gluingS sub)/ea h /h{}h /h[e eL /(exposed_inS sub)]; exists e. Qed.

(* The last move glues two branches that both have the row L, or fills in a single piece. *)
Definition last_move P := exists A B L, [/\ fork A B L, P = A :|: B, L \in rows B
  & L \in rows A \/ exists2 E, A = [set E] & L \notin c E].

Lemma last_move_exists P E E' L : chosen P -> stars P -> gluing N P E E' L -> last_move P.
Proof.
move=> ch st; have pP := chosen_pieces ch.
have unowned K K' R : gluing N P K K' R -> R \in rows P -> last_move P.
  case/(part_at bN pP)=> A [B [f EP _ _]]; rewrite EP in ch; rewrite {1}EP.
  by rewrite (in_glued R f ch) eqxx => /andP[RA RB]; exists A, B, R; split=> //; left.
have owned A B R K : fork A B R -> P = A :|: B -> K \in A -> R \subset K -> R \notin c K ->
  last_move P.
  have [n] := ubnP #|A|; elim: n A B R K => // n IH A B R K size f EP KA RK out.
  have [pA _ [[_ R3] _ _ [K0 K0B RK0] _]] := f; have AP : A \subset P by rewrite EP subsetUl.
  have smaller A1 A2 S K1 K2 : fork A1 A2 S -> A = A1 :|: A2 -> K1 \in A1 -> R \subset K1 ->
      K2 \in A2 -> S \subset K2 -> S \notin c K2 -> last_move P.
    move=> g EA K1A RK1; rewrite EA in f size EP; apply: (IH A2 (A1 :|: B)).
    - by rewrite -ltnS (leq_trans _ size) // ltnS setUC (fork_smaller bN (forkC g)).
    - exact/forkC/(rotate bN f g K1A RK1).
    by rewrite EP setUCA setUA.
  case: (neighbour bN pA KA) => [single|[K' [S glue]]].
    exists A, B, R; split=> //; last by right; exists K.
    by rewrite EP in ch; case: (one_has f ch) => // /gluedP[_ /(_ K KA RK)]; rewrite (negbTE out).
  have [_ _ [SN S3] SK SK'] := glue; have [SR|SR] := eqVneq S R.
    have [A1 [A2 [g EA K1 K2]]] := part_at bN pA (gluingC glue).
    by apply: (smaller _ _ _ _ _ g EA K1 _ K2 SK); rewrite -?SR // SR.
  have [|/(lacking (subsetP AP K KA) SK)[O [OP SO lacks]]] := boolP (S \in rows P).
    exact: unowned (gluingS AP glue).
  have KO : K != O.
    apply: contra_neq SR => KO; rewrite -KO in lacks; rewrite -(st _ _ _ (gluingS AP glue) lacks).2.
    by rewrite EP in st; apply: (st _ _ _ (fork_gluing f KA K0B RK RK0) out).2.
  move: OP; rewrite {1}EP => /setUP[OA|OB]; last first.
    by rewrite (same_triangle R3 S3 (fork_meet f KA OB SK SO)) eqxx in SR.
  have [|A1 [A2 [g EA K1 K2]]] := @part_at _ N bN A K O S pA; first by [].
  exact: smaller g EA K1 RK K2 SO lacks.
move=> glue; have [[EP _] _ _ LE _] := glue.
have [|/(lacking EP LE)[K [+ LK out]]] := boolP (L \in rows P); first exact: unowned glue.
have [A [B [f PAB _ _]]] := part_at bN pP glue; rewrite {1}PAB => /setUP[] KP.
  exact: owned f PAB KP LK out.
by rewrite setUC in PAB; apply: owned (forkC f) PAB KP LK out.
Qed.

Lemma some_piece P : pieces N P -> exists E, E \in P.
Proof. by case=> [E|A B L _ _ [_ _ [E EA _] _ _]]; exists E; rewrite inE ?EA. Qed.

Lemma move_induction (Q : {set {set T}} -> Prop) :
  (forall E, chosen [set E] -> Q [set E]) ->
  (forall A B L, fork A B L -> chosen (A :|: B) -> L \in rows A -> L \in rows B ->
     Q A -> Q B -> Q (A :|: B)) ->
  (forall E B L, fork [set E] B L -> chosen (E |: B) -> L \in rows B -> L \notin c E ->
     star_system (c E) -> sum_of (c E) = L -> Q B -> Q (E |: B)) ->
  forall P, chosen P -> stars P -> Q P.
Proof.
move=> base glue fill P; have [n] := ubnP #|P|; elim: n P => // n IH P size ch st.
have [E EP] := some_piece (chosen_pieces ch).
case: (neighbour bN (chosen_pieces ch) EP) => [single|[E' [R /(last_move_exists ch st)]]].
  by rewrite single in ch *; apply: base.
have half A B L : fork A B L -> P = A :|: B -> Q A.
  move=> f PAB; rewrite PAB in size ch st; apply: IH (chosen_left f ch) (starsS (subsetUl A B) st).
  exact: leq_trans (fork_smaller bN f) size.
case=> A [B [L [f PAB LB move]]]; have QA := half _ _ _ f PAB.
have QB : Q B by apply: half (forkC f) _; rewrite setUC.
rewrite PAB in ch st *; case: move => [LA|[K single out]]; first exact: glue f ch LA LB QA QB.
rewrite single in f ch st *; have [_ _ [_ _ [_ /set1P-> LK] [K' K'B LK'] _]] := f.
have [star hole] := st _ _ _ (fork_gluing f (set11 K) K'B LK LK') out.
exact: fill f ch LB out star hole QB.
Qed.

(* ---- The conditions are sufficient ---- *)

Theorem glued_system P : chosen P -> stars P -> ears P -> system (M P) (rows P).
Proof.
move=> ch st ea; have [ind span_all] := glued_basis ch.
have <- : span (rows P) = M P by apply/eqP; rewrite eqEsubset glued_span.
apply: span_system ind; move: P ch st {span_all} ea.
apply: move_induction => [E ch _|A B L f ch LA LB IA IB ea|E B L f ch LB _ star hole IB ea].
- rewrite (glued_one ch (set11 E)).
  exact: tight_theta_free (chosen_piece ch (set11 E)).1 (chosen_system ch (set11 E)).
- have [_ _ [[_ L3] _ [E EA LE] [E' EB LE'] _]] := f.
  have [chA chB] := (chosen_left f ch, chosen_right f ch).
  have [e eL all] := ea _ _ _ (fork_gluing f EA EB LE LE') ((gluedP _ _ LA).2 E EA LE) ((gluedP _ _
    LB).2 E' EB LE').
  rewrite (glued_fork f ch LB); apply: theta_free_subset (setSU _ (subsetDl _ _)) _.
  apply: (glue_free (IB (earsS (subsetUr A B) ea)) (IA (earsS (subsetUl A B) ea))
    (glued_triangular chB LB L3) (glued_triangular chA LA L3) eL _ _ (glued_meet f ch)).
    exact/(glued_exposed chB (in_cover EB (subsetP LE' e eL)))/(exposed_inS (subsetUr A B)).
  exact/(glued_exposed chA (in_cover EA (subsetP LE e eL)))/(exposed_inS (subsetUl A B)).
rewrite (glued_fork f ch LB); have := glued_meet f ch; rewrite (glued_one ch (setU11 E B)).
exact: fill_free (IB (earsS (subsetUr _ B) ea)) LB star hole.
Qed.

(* ---- The conditions are necessary ---- *)

Lemma glued_side A B L : fork A B L -> chosen (A :|: B) ->
  side_rows (rows (A :|: B)) L (cover A) = rows A.
Proof.
move=> f ch; have [_ _ [[LN L3] meet _ _ _]] := f; have chA := chosen_left f ch.
have LA : L \subset cover A by rewrite -meet subsetIl.
have same R : (R \in inside (rows (A :|: B)) (cover A)) = (R \in rows A) && ((R != L) || (L \in
  rows B)).
  rewrite [LHS]inE (in_glued R f ch); case: eqP => [->|RL] /=; rewrite ?LA andbT //.
  have [/(glued_row chA)[]//|_] := boolP (R \in rows A); apply/andP=> -[].
  case/(glued_row (chosen_right f ch))=> RN RB R0 RA; apply/RL/(in_triangle sN LN L3 RN R0).
  by rewrite -meet subsetI RA.
rewrite /side_rows; have [LB|LB] := boolP (L \in rows B).
  have -> : inside (rows (A :|: B)) (cover A) = rows A by apply/setP=> R;
    rewrite same LB orbT andbT.
  by rewrite (line_spanned f ch).
have -> : inside (rows (A :|: B)) (cover A) = rows A :\ L.
  by apply/setP=> R; rewrite same (negbTE LB) orbF in_setD1 andbC.
case: (one_has f ch) => [has|]; last by rewrite (negbTE LB).
case: spanP => [[s]|_]; last exact: setD1K.
rewrite subsetD1 -{2}(sum_of1 L) => /andP[sA Ls] /(independent_sums (glued_basis chA).1 sA).
by rewrite sub1set => /(_ has) E; rewrite E set11 in Ls.
Qed.

Lemma side_system A B L F : fork A B L -> solid N (cover (A :|: B)) -> system (M (A :|: B)) F ->
  system (M A) (side_rows F L (cover A)).
Proof.
move=> f sol sys; have := lemma11 sol.1 sys (fork_cut bN f sol).
by rewrite (fork_side f) restrict_twice // coverU subsetUl.
Qed.

Definition works P := system (M P) (rows P).

Lemma works_left A B L : fork A B L -> chosen (A :|: B) -> works (A :|: B) -> works A.
Proof. by move=> f ch /(side_system f (chosen_solid ch)); rewrite glued_side. Qed.

Lemma works_right A B L : fork A B L -> chosen (A :|: B) -> works (A :|: B) -> works B.
Proof. by rewrite setUC => /forkC; apply: works_left. Qed.

Lemma chosen_large P : chosen P -> 3 < #|cover (M P)|.
Proof.
case=> pP [_ ->] _ _; have [E EP] := some_piece pP.
exact/(leq_trans (piece_large pP EP))/subset_leq_card/bigcup_sup.
Qed.

Lemma leaf_star E B L : fork [set E] B L -> chosen (E |: B) -> works (E |: B) -> L \notin c E ->
  star_system (c E) /\ sum_of (c E) = L.
Proof.
move=> f ch sys out; have EP := setU11 E B; have chB := chosen_right f ch.
have [_ _ [[LN L3] _ [_ /set1P-> LE] _ _]] := f; have [tE all] := chosen_piece ch EP.
have LB : L \in rows B by case: (one_has f ch); rewrite // (glued_one ch EP) (negbTE out).
have [x [y [xL yL xy link]]] :=
  other_rows_join (chosen_solid chB).1 (chosen_large chB) (works_right f ch sys) LB L3.
apply: (owner_star tE _ (chosen_system ch EP) _ _ L3 out xL yL xy) => [|C CE C3||R e RE].
- by rewrite all (piece_large (chosen_pieces ch)).
- exact/connected_nonseparating/(piece_connected (chosen_pieces ch) EP).
- exact/restrictP.
have := @tight_theta_free _ _ _ (chosen_solid ch).1 sys R e.
rewrite (glued_fork f ch LB) in_setU {1}(glued_one ch EP) RE orbT => -[//|a [X [aR Xe small]]].
exists a, X; split=> //; apply: leq_trans small; rewrite [X in _ <= X]cut_rows big_apart => [|Q].
  by rewrite -!cut_rows (glued_one ch EP) addnC leq_add2r.
exact: glued_apart f ch.
Qed.

Lemma works_stars P : chosen P -> works P -> stars P.
Proof.
move=> + + E E' L; have [n] := ubnP #|P|; elim: n P => // n IH P size ch sys glue.
have [A [B [f PAB EA E'B]]] := part_at bN (chosen_pieces ch) glue; have [pA _ _] := f.
have [_ _ _ LE LE'] := glue; rewrite PAB in size ch sys.
case: (neighbour bN pA EA) => [single|[K [R /(part_at bN pA)[A1 [A2 [g A12 E1 _]]]]]].
  by rewrite single in f ch sys; apply: leaf_star f ch sys.
have ne : E != E' by case: glue.
rewrite A12 in f; rewrite A12 setUAC in size ch sys; have h := rotate bN f g E1 LE.
apply: (IH _ (leq_trans (fork_smaller bN h) size) (chosen_left h ch) (works_left h ch sys)).
by case: glue => *; split; rewrite // !in_setU E1 E'B orbT.
Qed.

Lemma works_ears P : chosen P -> works P -> ears P.
Proof.
move=> ch sys; have st := works_stars ch sys; move: P ch st sys.
apply: move_induction => [E _ _ K K' R [[/set1P-> /set1P->]]|A B L f ch LA LB IA IB sys
  |E B L f ch LB out [two _] hole IB sys K K' R]; first by rewrite eqxx.
  have [|z zL once] := lemma13b (chosen_solid ch).1 sys (fork_cut bN f (chosen_solid ch)).
    by rewrite (in_glued L f ch) eqxx LA.
  have all : exposed_in (A :|: B) z.
    exact/(glued_exposed ch (subsetP (glued_cover ch) z (unique_cover once))).
  have side A' B' e : fork A' B' L -> A :|: B = A' :|: B' -> L \in rows A' -> e \in cover A' ->
      exposed_in A' e -> exposed_in (A :|: B) e.
    move=> g same LA' eA inA K; rewrite {1}same => /setUP[/inA//|KB eK].
    have [_ _ [_ meet _ _ _]] := g; have eL : e \in L by rewrite -meet inE eA (in_cover KB eK).
    rewrite same in ch sys all; have chA := chosen_left g ch.
    suff ez : e = z by rewrite ez in eK *; apply: all; rewrite // inE KB orbT.
    apply: (one_exposed (chosen_solid chA).1 (works_left g ch sys) (chosen_large chA) LA' eL zL).
      exact/(glued_exposed chA eA).
    have zA : z \in cover A' by move: zL; rewrite -meet => /setIP[].
    exact/(glued_exposed chA zA)/(exposed_inS (subsetUl A' B')).
  move=> K K' R /(gluing_cases f)[glue RK RK'|glue RK RK'|[-> *]|[-> *]]; try by exists z.
    have [e eR inA] := IA (works_left f ch sys) _ _ _ glue RK RK'; exists e => //.
    by case: glue => -[KA _] _ _ /subsetP/(_ e eR)/(in_cover KA) eA _; apply: side f _ LA eA inA.
  have [e eR inB] := IB (works_right f ch sys) _ _ _ glue RK RK'; exists e => //.
  case: glue => -[KB _] _ _ /subsetP/(_ e eR)/(in_cover KB) eB _.
  exact: side (forkC f) (setUC A B) LB eB inB.
case/(gluing_cases f)=> [[[/set1P-> /set1P->]]|glue RK RK'|[-> /set1P->]|[-> _ /set1P->]];
  rewrite ?eqxx ?(negbTE out) //.
have [e eR inB] := IB (works_right f ch sys) _ _ _ glue RK RK'.
exists e => // O /setU1P[-> eE|/inB//]; have [[KB _] _ _ /subsetP/(_ e eR) eK _] := glue.
have := @fork_meet _ N _ _ _ _ _ [set e] f (set11 E) KB; rewrite !sub1set -hole => /(_ eE eK).
by move: (two e); rewrite /exposed !inE; case: #|_| => [|[|[]]].
Qed.

End Choice.

Lemma glued_ext P c c' : {in P, c =1 c'} -> glued P c = glued P c'.
Proof. by move=> same; apply/setP=> R; rewrite !inE; congr (_ && _);
  apply: eq_forallb_in => E /same->. Qed.

Lemma choice_unique P c c' : chosen c P -> chosen c' P -> glued P c = glued P c' -> {in P, c =1 c'}.
Proof.
move=> ch; elim: (chosen_pieces ch) (ch) => {ch} [E _ _ ch ch'|A B L pA IA pB IB j ch ch' same].
  by rewrite (glued_one ch (set11 E)) (glued_one ch' (set11 E)) => same _ /set1P->.
have f : fork A B L by [].
move=> E /setUP[]; [apply: IA (chosen_left f ch) (chosen_left f ch') _ E
  | apply: IB (chosen_right f ch) (chosen_right f ch') _ E].
  by rewrite -(glued_side f ch) same glued_side.
by rewrite setUC in ch ch' same; rewrite -(glued_side (forkC f) ch) same (glued_side (forkC f)).
Qed.

Lemma choice_exists P F : pieces N P -> solid N (cover P) -> system (M P) F ->
  exists2 c, chosen c P & glued P c = F.
Proof.
move=> pP; elim: pP F => [E large conn|A B L pA IA pB IB j] F sol sys.
  have ch : chosen (fun=> F) [set E].
    split=> // [|_ /set1P->|K K' R [[/set1P-> /set1P->]]]; rewrite ?eqxx //; first exact: one_piece.
    by rewrite cover1 in sys.
  by exists (fun=> F); rewrite // (glued_one ch (set11 E)).
have f : fork A B L by []; have [[LN L3] meet _ _ _] := j.
have [cA chA rA] := IA _ (fork_solid bN f sol) (side_system f sol sys).
have [|cB chB rB] := IB (side_rows F L (cover B)) (fork_solid' bN f sol).
  by rewrite setUC in sol sys; apply: side_system (forkC f) sol sys.
pose c E := if E \in A then cA E else cB E.
have onA : {in A, c =1 cA} by move=> E EA; rewrite /c EA.
have onB : {in B, c =1 cB} by move=> E EB; rewrite /c (negbTE (fork_disjoint (forkC f) EB)).
have [LA LB] : L \subset cover A /\ L \subset cover B by rewrite -meet subsetIl subsetIr.
have off S R : R != L -> (R \in side_rows F L S) = (R \in F) && (R \subset S).
  by move=> /negbTE RL; rewrite /side_rows; case: ifP; rewrite !inE ?RL.
have line S : L \subset S -> (L \in side_rows F L S) = (L \in F) || (L \notin span (inside F S)).
  by move=> LS; rewrite /side_rows; case: ifP; rewrite !inE ?eqxx ?LS ?orbT ?andbT ?orbF.
have both : L \in span (inside F (cover A)) -> L \in span (inside F (cover B)) -> L \in F.
  move=> /spanP[s sA Es] /spanP[t tB Et]; have sF := subset_trans sA (restrict_sub F _).
  have tF := subset_trans tB (restrict_sub F _).
  rewrite -(independent_sums (rows_independent sys) sF tF (etrans Es (esym Et))) in tB.
  have /card_gt0P[e] : 0 < #|sum_of s| by rewrite Es L3.
  case/sum_of_cover/coverP=> R Rs /nonempty R0; have /setIdP[RF RA] := subsetP sA R Rs.
  have /setIdP[_ RB] := subsetP tB R Rs; have /restrictP[RN _] := row_in sol.1 sys RF.
  by rewrite -(in_triangle sN LN L3 RN R0) // -meet subsetI RA.
have one : L \in span (inside F (cover A)) \/ L \in span (inside F (cover B)).
  have cutL := fork_cut bN f sol; have [s sF Es] := rows_span sol.1 sys (cut_in cutL).
  have [|[]] := far_terms sol.1 sys cutL sF; first by rewrite Es subsetUr.
    rewrite (fork_side f) /= => far; right; apply/spanP; exists (s :\: inside F (cover A)) => //.
    apply/subsetP=> R /setDP[/(subsetP sF) RF]; rewrite !inE RF /=;
      move: (row_side sol.1 sys cutL RF).
    by rewrite (fork_side f) (fork_side (forkC f)) => /orP[]->.
  rewrite (fork_side f) /= => far; left; apply/spanP; exists (s :&: inside F (cover A));
    first exact: subsetIr.
  by rewrite -Es (sum_of_split s (inside F (cover A))) far sum0.
have has : (L \in glued A cA) || (L \in glued B cB).
  by rewrite rA rB !line //; move: both; do 2!case: (_ \in span _); rewrite ?orbT // => ->.
have ch : chosen c (A :|: B).
  split=> // [|E /setUP[] EP|E E' R glue]; first exact: fork_pieces f.
  - by rewrite onA //; apply: (chosen_system chA).
  - by rewrite onB //; apply: (chosen_system chB).
  have [_ _ _ RE RE'] := glue; case: (gluing_cases f glue) => [g|g|[RL EP E'P]|[RL EP E'P]].
  - by case: (g) => -[EP E'P] _ _ _ _; rewrite !onA //; apply: (chosen_owner chA).
  - by case: (g) => -[EP E'P] _ _ _ _; rewrite !onB //; apply: (chosen_owner chB).
  - by rewrite onA // onB //; rewrite -RL in has; case/orP: has => /gluedP[_ ->].
  by rewrite onB // onA //; rewrite -RL in has; case/orP: has => /gluedP[_ ->].
exists c => //; apply/setP=> R; rewrite (in_glued R f ch) (glued_ext onA) (glued_ext onB) rA rB.
have [->|RL] := eqVneq R L; first by rewrite !line //; case: one => ->; case: (L \in F);
  rewrite ?andbF.
rewrite !off // -andb_orr; apply: andb_idr => /(row_side sol.1 sys (fork_cut bN f sol)).
by rewrite (fork_side f) (fork_side (forkC f)).
Qed.

Lemma fitting_chosen P c : pieces N P -> solid N (cover P) -> fitting N P c -> chosen c P.
Proof. by move=> pP sol [sys own _]; split=> // E E' L /own h /h[]. Qed.

Theorem theorem14 P : pieces N P -> solid N (cover P) ->
  (forall F, system (M P) F <-> exists2 c, fitting N P c & glued P c = F) /\
  forall c c', fitting N P c -> fitting N P c' -> glued P c = glued P c' -> {in P, c =1 c'}.
Proof.
move=> pP sol; split=> [F|c c' /(fitting_chosen pP sol) ch /(fitting_chosen pP sol)].
  split=> [sys|[c fit <-]].
    have [c ch E] := choice_exists pP sol sys; exists c => //; rewrite -E in sys.
    split=> [|K K' L glue out|]; [exact: chosen_system ch | | exact: works_ears ch sys].
    by have [? ?] := works_stars ch sys glue out; rewrite (chosen_owner ch glue out).
  by apply: (glued_system (fitting_chosen pP sol fit)); case: fit => // _ own _ E E' L /own h /h[].
exact: choice_unique.
Qed.

End Theorem14.
