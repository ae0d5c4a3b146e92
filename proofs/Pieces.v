(* Trees of pieces, as in three-sums.md. Such a tree can be parted at any of its gluing triangles,
   and both halves are 3-connected if the whole is. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids ThreeConnected Bridges Lemma21.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pieces.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (C E K L R S : {set T}) (A B P : {set {set T}}) (e w : T).

Lemma coverU A B : cover (A :|: B) = cover A :|: cover B. Proof. exact: bigcup_setU. Qed.

Lemma piece_cover P E R : E \in P -> R \subset E -> R \subset cover P.
Proof. by move=> EP /subset_trans; apply; apply: bigcup_sup. Qed.

Lemma piece_large P E : pieces N P -> E \in P -> 3 < #|E|.
Proof. by elim=> [K large _ /set1P->//|A B L _ IA _ IB _ /setUP[]]. Qed.

Lemma piece_connected P E L : pieces N P -> E \in P -> L \in restrict N E -> #|L| = 3 ->
  connected (contract (restrict N E) L).
Proof. by elim=> [K _ conn /set1P->|A B L' _ IA _ IB _ /setUP[]] //; apply: conn. Qed.

Lemma in_triangle L R : L \in N -> #|L| = 3 -> R \in N -> R != set0 -> R \subset L -> R = L.
Proof. by move=> LN /(triangle_circuit sN LN)/circuitP[_ _]; apply. Qed.

Lemma same_triangle L R : #|L| = 3 -> #|R| = 3 -> R \subset L -> R = L.
Proof. by move=> L3 R3 sub; apply/eqP; rewrite eqEcard sub L3 R3. Qed.

Definition fork A B L := [/\ pieces N A, pieces N B & joins N A B L].

Lemma forkC A B L : fork A B L -> fork B A L.
Proof.
case=> pA pB [tri meet hA hB parts]; split=> //; split=> // [|C CN]; first by rewrite setIC.
rewrite setUC => /(parts C CN)[K KN [KA KB]]; exists (sum C K); first exact: sum_in.
by rewrite sumK.
Qed.

Lemma fork_pieces A B L : fork A B L -> pieces N (A :|: B).
Proof. by case; apply: two_trees. Qed.

Lemma fork_meet A B L E E' R :
  fork A B L -> E \in A -> E' \in B -> R \subset E -> R \subset E' -> R \subset L.
Proof.
by case=> _ _ [_ <- _ _ _] EA EB RE RE'; rewrite subsetI (piece_cover EA RE) (piece_cover EB RE').
Qed.

Lemma fork_disjoint A B L E : fork A B L -> E \in A -> E \notin B.
Proof.
move=> f EA; apply/negP=> EB; have := subset_leq_card (fork_meet f EA EB (subxx E) (subxx E)).
by case: f => pA _ [[_ ->] _ _ _ _]; rewrite leqNgt (piece_large pA EA).
Qed.

Lemma fork_smaller A B L : fork A B L -> #|A| < #|A :|: B|.
Proof.
move=> f; have [_ _ [_ _ _ [E EB _] _]] := f; apply/proper_card/properP; split;
  first exact: subsetUl.
by exists E; [rewrite inE EB orbT | apply: fork_disjoint (forkC f) EB].
Qed.

Lemma fork_gluing A B L E E' :
  fork A B L -> E \in A -> E' \in B -> L \subset E -> L \subset E' -> gluing N (A :|: B) E E' L.
Proof.
move=> f EA EB LE LE'; split=> //; first by rewrite !inE EA EB orbT.
  by apply: contraNneq (fork_disjoint f EA) => ->.
by case: f => _ _ [].
Qed.

Lemma gluingC P E E' L : gluing N P E E' L -> gluing N P E' E L.
Proof. by case=> -[? ?] *; split; rewrite // eq_sym. Qed.

Lemma gluingS A P E E' L : A \subset P -> gluing N A E E' L -> gluing N P E E' L.
Proof. by move=> /subsetP sub [[/sub ? /sub ?]]. Qed.

Lemma gluing_cases A B L E E' R : fork A B L -> gluing N (A :|: B) E E' R ->
  [\/ gluing N A E E' R, gluing N B E E' R, [/\ R = L, E \in A & E' \in B]
    | [/\ R = L, E \in B & E' \in A]].
Proof.
move=> f [[EP E'P] ne [RN R3] RE RE']; have [_ _ [[_ L3] _ _ _ _]] := f.
case/setUP: EP => EP; case/setUP: E'P => E'P; [exact: Or41 | | | exact: Or42].
  by apply: Or43; rewrite (same_triangle L3 R3 (fork_meet f EP E'P RE RE')).
by apply: Or44; rewrite (same_triangle L3 R3 (fork_meet f E'P EP RE' RE)).
Qed.

Lemma rotate A1 A2 B L R E : fork (A1 :|: A2) B L -> fork A1 A2 R -> E \in A1 -> L \subset E ->
  fork (A1 :|: B) A2 R.
Proof.
move=> [_ pB [tri + _ hB]] + [p1 p2 [triR meetR [E1 E1A RE1] h2 partsR]] EA LE.
rewrite coverU => meet parts; have L1 := piece_cover EA LE.
have at_ w := (eq_at w meet, eq_at w meetR, subset_at w L1).
split=> //.
  apply: (@two_trees _ _ _ _ L) => //; split=> // [||C CN sub]; [|by exists E|].
    by apply/setP=> w; case: (at_ w) => -[]; table.
  have [|K KN [KA KB]] := parts C CN; first by apply/subsetP=> w; move: (subset_at w sub); table.
  exists K => //; split=> //; apply/subsetP=> w; case: (at_ w) => -[].
  by move: (subset_at w sub) (subset_at w KA) (subset_at w KB); table.
split; rewrite ?coverU //.
- by apply/setP=> w; case: (at_ w) => -[]; table.
- by exists E1; rewrite // inE E1A.
move=> C CN; rewrite setUAC => /(parts C CN)[K KN [/(partsR K KN)[K1 K1N [in1 in2]] inB]].
exists (sum (sum C K) K1); rewrite ?sum_in //; split; apply/subsetP=> w.
  by move: (subset_at w in1) (subset_at w inB); table.
by move: (subset_at w in2); table.
Qed.

Definition parted P E E' R := exists A B, [/\ fork A B R, P = A :|: B, E \in A & E' \in B].

Lemma partedC P E E' R : parted P E E' R -> parted P E' E R.
Proof. by case=> A [B [/forkC f -> ? ?]]; exists B, A; rewrite setUC. Qed.

Lemma parted_fork A B L E E' R : fork A B L -> parted A E E' R -> parted (A :|: B) E E' R.
Proof.
move=> f [A1 [A2 [g EA E1 E2]]]; have [_ _ [_ _ [K + LK] _ _]] := f;
  rewrite EA in f * => /setUP[] KA.
  by exists (A1 :|: B), A2; rewrite setUAC in_setU E1; split=> //; apply: rotate f g KA LK.
rewrite (setUC A1) in f *; apply: partedC.
by exists (A2 :|: B), A1; rewrite setUAC in_setU E2; split=> //; apply: rotate f (forkC g) KA LK.
Qed.

Lemma part_at P E E' R : pieces N P -> gluing N P E E' R -> parted P E E' R.
Proof.
elim=> [K _ _ [[/set1P-> /set1P->]]|A B L pA IA pB IB j]; first by rewrite eqxx.
have f : fork A B L by [].
case/(gluing_cases f)=> [/IA/(parted_fork f)//|/IB/(parted_fork (forkC f))|[->]|[-> ? ?]].
- by rewrite setUC.
- by exists A, B.
by apply: partedC; exists A, B.
Qed.

Lemma neighbour P E : pieces N P -> E \in P -> P = [set E] \/ exists E' R, gluing N P E E' R.
Proof.
have step A B L : fork A B L -> E \in A -> A = [set E] \/ (exists E' R, gluing N A E E' R) ->
    exists E' R, gluing N (A :|: B) E E' R.
  move=> f EA [single|[E' [R /(gluingS (subsetUl A B))]]]; last by exists E', R.
  have [_ _ [_ _ [K + LK] [E' E'B LE'] _]] := f; rewrite {1}single => /set1P KE.
  by exists E', L; apply: fork_gluing; rewrite // -KE.
elim=> [K _ _ /set1P->|A B L pA IA pB IB j]; first by left.
have f : fork A B L by [].
case/setUP=> EP; right; first exact: step f EP (IA EP).
by rewrite setUC; apply: step (forkC f) EP (IB EP).
Qed.

(* The restriction to S is 3-connected. *)
Definition solid S := tight (restrict N S) /\ cover (restrict N S) = S.

Lemma restrict_twice S E : E \subset S -> restrict (restrict N S) E = restrict N E.
Proof.
move=> ES; apply/setP=> C; rewrite !inE -andbA; congr (_ && _).
by apply: andb_idl => /subset_trans; apply.
Qed.

Lemma fork_side A B L : fork A B L -> cover A :\: L :|: L = cover A.
Proof. by case=> _ _ [_ <- _ _ _]; apply/setP=> w; table. Qed.

Lemma fork_cut A B L : fork A B L -> solid (cover (A :|: B)) ->
  is_cut (restrict N (cover (A :|: B))) L (cover A :\: L) (cover B :\: L).
Proof.
have some A' B' : fork A' B' L -> cover A' :\: L != set0.
  case=> pA _ [[_ L3] _ [E EA _] _ _]; rewrite setD_eq0; apply: contraL (piece_large pA EA).
  by move/(subset_trans (piece_cover EA (subxx E)))/subset_leq_card; rewrite L3 -leqNgt.
move=> f [_ all]; have [_ _ [[LN L3] meet _ _ parts]] := f.
split=> [||||w|C /restrictP[CN]] //; [|exact: some f | exact: some (forkC f) | |].
- by rewrite inE LN coverU -meet subIset ?subsetUl.
- by rewrite all coverU -meet; table.
rewrite coverU => /(parts C CN)[K KN [KA KB]]; apply/imsetP; exists K.
  by rewrite inE KN (subset_trans KA) ?subsetUl.
by apply/setP=> w; move: (eq_at w meet) (subset_at w KA) (subset_at w KB); table.
Qed.

Lemma fork_solid A B L : fork A B L -> solid (cover (A :|: B)) -> solid (cover A).
Proof.
move=> f sol; have cutL := fork_cut f sol; move: (side_tight sol.1 cutL) (side_cover cutL).
by rewrite (fork_side f) restrict_twice // coverU subsetUl.
Qed.

Lemma fork_solid' A B L : fork A B L -> solid (cover (A :|: B)) -> solid (cover B).
Proof. by rewrite setUC => /forkC; apply: fork_solid. Qed.

Lemma piece_solid P E : pieces N P -> solid (cover P) -> E \in P -> solid E.
Proof.
elim=> [K _ _ + /set1P->|A B L pA IA pB IB j sol]; first by rewrite cover1.
have f : fork A B L by [].
by case/setUP; [apply: IA (fork_solid f sol) | apply: IB (fork_solid' f sol)].
Qed.

End Pieces.
