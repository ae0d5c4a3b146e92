(* From "Pieces" in three-sums.md: each 3-connected matroid is a tree of pieces, and its separating
   triangles are just the gluing triangles. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids ThreeConnected Bridges Lemma21.
From CycleSystems Require Import ThreeSums Pieces Owners.
Set Implicit Arguments.
Unset Strict Implicit.

Section Gluing.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (C E K L R S X Y : {set T}) (A B M P : {set {set T}}) (e w : T).

Lemma one_of_three R K : #|R| <= 3 -> #|R :&: K| <= 1 \/ #|R :\: K| <= 1.
Proof. by rewrite -(cardsID K); case: #|_ :&: _| => [|[|?]]; [left | left | case: #|_| => [|[|?]];
  auto; rewrite !addnS]. Qed.

(* A single element of a cycle in one side would be parallel to an element of L. *)
Lemma no_single A B L C : fork N A B L -> C \in N -> C \subset cover A :|: cover B ->
  #|C :\: cover B| <= 1 -> C \subset cover B.
Proof.
case=> _ _ [[LN L3] meet _ _ parts] CN /(parts C CN)[K KN [KA KB]] one.
apply/subsetP=> e eC; apply: absurdly => eB.
have at_ w := (eq_at w meet, subset_at w KA, subset_at w KB).
have few K' : K' \in N -> K' :\: L = C :\: cover B -> #|K' :&: L| <= 1 -> False.
  move=> K'N E small; have /setDP[eK _] : e \in K' :\: L by rewrite E inE eB.
  by move: (three_elements sN K'N eK); rewrite -(cardsID L) E ltnNge (leq_add small one).
have E : K :\: L = C :\: cover B by apply/setP=> w; case: (at_ w) => -[]; table.
case: (one_of_three K (eq_leq L3)) => small; first by apply: (few K); rewrite // setIC.
apply: (few (sum K L)); rewrite ?sum_in -?E //; first by apply/setP=> w; table.
by apply: leq_trans small; apply/subset_leq_card/subsetP=> w; table.
Qed.

Lemma triangle_side A B L R : fork N A B L -> R \in N -> #|R| = 3 -> R \subset cover (A :|: B) ->
  R \subset cover A \/ R \subset cover B.
Proof.
move=> f RN R3; rewrite coverU => sub; case: (one_of_three (cover B) (eq_leq R3)) => small.
  left; apply: (no_single (forkC bN f) RN); first by rewrite setUC.
  by apply: leq_trans small; apply/subset_leq_card/subsetP=> w; move: (subset_at w sub); table.
by right; apply: no_single f RN sub small.
Qed.

Lemma triangle_piece P R : pieces N P -> R \in N -> #|R| = 3 -> R \subset cover P ->
  exists2 E, E \in P & R \subset E.
Proof.
move=> + RN R3; elim=> [E _ _|A B L pA IA pB IB j]; first by rewrite cover1; exists E;
  rewrite ?set11.
by case/(triangle_side (And3 pA pB j) RN R3)=> [/IA|/IB] [E EP]; exists E; rewrite // inE EP ?orbT.
Qed.

Lemma cut_or_not M : binary M -> (exists L X Y, is_cut M L X Y) \/
  forall L, L \in M -> #|L| = 3 -> nonseparating M L.
Proof.
move=> bM; have [/exists_inP[L LM /andP[/eqP L3]]|/exists_inPn none] := boolP [exists L in M,
  (#|L| == 3) && [exists e in cover M :\: L, ~~ (cover M :\: L \subset bridge M L e)]].
  case/exists_inP=> e /setDP[eM eL] some; left;
    exists L, (bridge M L e), (cover M :\: L :\: bridge M L e).
  split=> // [||w|]; [exact: nonempty (bridge_self bM eM eL) | by rewrite setD_eq0 | | exact:
    bridge_apart].
  move/implyP: (@bridge_off _ M L e w); move/implyP: (@bridge_cover _ M L e w).
  by move: (subset_at w (sub_cover LM)); table.
right=> L LM L3 e w eM wM eL wL; move: (none L LM); rewrite L3 /= => /exists_inPn/(_ e).
by rewrite negbK inE eL => /(_ eM)/subsetP; apply; apply/setDP.
Qed.

Lemma cut_fork S L X Y A B : solid N S -> is_cut (restrict N S) L X Y -> pieces N A -> pieces N B ->
  cover A = X :|: L -> cover B = Y :|: L -> fork N A B L /\ cover (A :|: B) = S.
Proof.
move=> [_ all] cutX pA pB cA cB.
have [/restrictP[LN _] L3 _ _ place _] := cutX; rewrite all in place.
have whole : cover A :|: cover B = S by rewrite cA cB; apply/setP=> w; move: (place w); table.
split; rewrite ?coverU //; split=> //; split=> // [|||C CN].
- by rewrite cA cB; apply/setP=> w; move: (place w); table.
- by apply: triangle_piece; rewrite // cA subsetUr.
- by apply: triangle_piece; rewrite // cB subsetUr.
rewrite whole cA cB => CS; have [|K [/restrictP[KN _] sub E]] := side_part cutX (C := C).
  exact/restrictP.
exists K => //; split=> //; apply/subsetP=> w.
by move: (place w) (eq_at w E) (subset_at w sub) (subset_at w CS); table.
Qed.

Theorem pieces_exist S : solid N S -> 3 < #|S| -> exists2 P, pieces N P & cover P = S.
Proof.
have [n] := ubnP #|S|; elim: n S => // n IH S size [tS all] large; have bS := tight_binary tS.
case: (cut_or_not bS) => [[L [X [Y cutX]]]|none]; last first.
  exists [set S]; rewrite ?cover1 //; apply: one_piece => // L LS L3.
  exact/nonseparating_connected/none.
have side U V : is_cut (restrict N S) L U V -> exists2 P, pieces N P & cover P = U :|: L.
  move=> cutU; have [_ L3 /set0Pn[u uU] /set0Pn[v vV] place _] := cutU; rewrite all in place.
  have sub : U :|: L \subset S by apply/subsetP=> w; move: (place w); table.
  apply: IH.
  - rewrite -ltnS (leq_trans _ size) // ltnS; apply/proper_card/properP; split=> //.
    by exists v; move: (place v) vV; table.
  - by move: (side_tight tS cutU) (side_cover cutU); rewrite restrict_twice.
  rewrite -L3; apply/proper_card/properP; split; first exact: subsetUr.
  by exists u; move: (place u) uU; table.
have [[A pA cA] [B pB cB]] := (side _ _ cutX, side _ _ (cutC bS cutX)).
have [f whole] := cut_fork (conj tS all) cutX pA pB cA cB.
by exists (A :|: B) => //; apply: fork_pieces f.
Qed.

(* If R lies in the side A, so does a part of each group of its bridges. *)
Lemma cut_meets A B L R X Y : fork N A B L -> solid N (cover (A :|: B)) -> R != L ->
  R \subset cover A -> is_cut (restrict N (cover (A :|: B))) R X Y -> X :&: cover A != set0.
Proof.
move=> f [tS all] RL RA cutR; apply/eqP=> far; have [_ _ [[LN L3] meet _ _ _]] := f.
have [RS R3 _ _ place _] := cutR; rewrite all in place; have /restrictP[RN RAB] := RS.
have one : #|R :&: L| <= 1.
  apply/card_le1_eqP=> v w vRL wRL; apply/eqP; apply: contraNT RL => wv; apply/eqP/sum_eq0.
  apply: (sN (sum_in bN RN LN)); apply: leq_trans (leq_card_setU _ _) (@leq_add _ _ 1 1 _ _).
    by rewrite cardsD R3 leq_subLR addn1 ltnS (two_of wv).
  by rewrite cardsD L3 leq_subLR addn1 ltnS setIC (two_of wv).
apply: (not_thin tS (W := X)); last 2 first.
- apply: leq_trans (ltnW (side_large tS cutR)) _; rewrite all.
  by apply/subset_leq_card/subsetP=> w; move: (place w); table.
- apply: leq_trans (_ : #|R| <= _); first by rewrite R3.
  by rewrite all; apply/subset_leq_card/subsetP=> w; move: (place w); table.
apply: (@thinI _ _ (tight_binary tS) X (R :&: L)) => C /(side_part cutR)[K [KS sub <-]].
have finish K' : K' \in restrict N (cover (A :|: B)) -> K' \subset X :|: R ->
    #|K' :&: R| <= 1 -> exists i, sum (K' :&: X) (times i (R :&: L)) \in restrict N (cover (A :|:
      B)).
  move=> K'S in' small; have /restrictP[K'N] := K'S; rewrite {1}coverU => inAB.
  have inB : K' \subset cover B.
    apply: (no_single f K'N inAB); apply: leq_trans small; apply/subset_leq_card/subsetP=> w.
    by move: (subset_at w in') (subset_at w inAB) (eq_at w far); table.
  have [i E] : exists i, K' :&: R = times i (R :&: L).
    have [->|ne] := eqVneq (K' :&: R) set0; [by exists false | exists true].
    apply/eqP; rewrite eqEcard (leq_trans one) ?card_gt0 // andbT /= -meet.
    by apply/subsetP=> w; move: (subset_at w inB) (subset_at w RA); table.
  exists i; rewrite -E; apply: in_eq K'S.
  by apply/setP=> w; move: (subset_at w in') (place w); table.
case: (one_of_three K (eq_leq R3)) => small; first by apply: finish; rewrite // setIC.
rewrite (_ : K :&: X = sum K R :&: X); last by apply/setP=> w; move: (place w); table.
apply: finish; rewrite ?(sum_in (tight_binary tS)) ?sum_sub ?subsetUr //.
by apply: leq_trans small; apply/subset_leq_card/subsetP=> w; table.
Qed.

Theorem separating_gluing P R X Y : pieces N P -> solid N (cover P) ->
  is_cut (restrict N (cover P)) R X Y -> exists E E', gluing N P E E' R.
Proof.
move=> pP; elim: pP X Y => [E _ conn|A B L pA IA pB IB j] X Y sol cutR.
  rewrite cover1 in cutR; have [RE R3 /set0Pn[v vX] /set0Pn[w wY] place ap] := cutR.
  suff : w \notin X by rewrite (nonseparating_apart (connected_nonseparating (conn R RE R3)) ap (a
    := v)) //;
    move: (place v) (place w) vX wY; table.
  by move: (place w) wY; table.
have f : fork N A B L by [].
have [->|RL] := eqVneq R L.
  by have [_ _ [E EA LE] [E' EB LE'] _] := j; exists E, E'; apply: fork_gluing.
have [/restrictP[RN sub] R3 _ _ _ _] := cutR.
have side A' B' : fork N A' B' L -> A :|: B = A' :|: B' -> R \subset cover A' ->
    is_cut (restrict N (cover A')) R (X :&: cover A') (Y :&: cover A').
  move=> g same RA; rewrite same in sol cutR; split=> // [|||w|C /restrictP[CN CA]].
  - exact/restrictP.
  - exact: cut_meets g sol RL RA cutR.
  - exact: cut_meets g sol RL RA (cutC (tight_binary sol.1) cutR).
  - rewrite (fork_solid bN g sol).2; move: (cut_parts cutR w) (subset_at w RA).
    by rewrite sol.2 coverU; table.
  have [|K [/restrictP[KN _] inX E]] := side_part cutR (C := C).
    by rewrite inE CN coverU subsetU ?CA.
  apply/imsetP; exists K; [rewrite inE KN; apply/subsetP=> w | apply/setP=> w];
    by move: (eq_at w E) (subset_at w inX) (subset_at w CA) (subset_at w RA); table.
case: (triangle_side f RN R3 sub) => [/(side _ _ f erefl)|/(side _ _ (forkC bN f) (setUC A B))].
  by case/(IA _ _ (fork_solid bN f sol))=> E [E' /(gluingS (subsetUl A B))]; exists E, E'.
by case/(IB _ _ (fork_solid' bN f sol))=> E [E' /(gluingS (subsetUr A B))]; exists E, E'.
Qed.

End Gluing.

Section Whole.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (conn : three_connected N) (large : 3 < #|T|).

Lemma whole_simple : simple N. Proof. exact/tight_simple/three_connected_tight. Qed.

Lemma whole_solid : solid N setT.
Proof.
rewrite /solid restrictT three_connected_cover //; last exact/ltnW/ltnW.
by split=> //; apply: three_connected_tight.
Qed.

Lemma cut_separates (L X Y : {set T}) : is_cut N L X Y -> separates N L X.
Proof.
case=> LN L3 X0 /set0Pn[v vY] place ap; split=> // [|_ /imsetP[C /ap CN ->]].
  apply/properP; split; first by apply/subsetP=> w; move: (place w); table.
  by exists v; move: (place v) vY; table.
by apply: in_eq CN; apply/setP=> w; table.
Qed.

Theorem gluing_separates P L : pieces N P -> cover P = setT ->
  (exists X, separates N L X) <-> exists E E', gluing N P E E' L.
Proof.
move=> pP all; have sol := whole_solid; rewrite -all in sol; split=> [[X]|[E [E']]].
  move/(separates_cut bN conn); rewrite -{1}(restrictT N) -all.
  exact: (separating_gluing bN whole_simple pP sol).
case/(part_at bN pP)=> A [B [f PAB _ _]]; rewrite PAB in sol all; move: (fork_cut bN f sol).
by rewrite all restrictT => /cut_separates sep; eexists; apply: sep.
Qed.

End Whole.
