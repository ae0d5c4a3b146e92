(* From the corollary to Theorem 14 of three-sums.md: if an element of a separating triangle is not
   exposed, then each side has a row through it. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected
  Lemma10.
From CycleSystems Require Import Lemma21 Moves ThreeSums Pieces Theorem14 Gluing.
Set Implicit Arguments.
Unset Strict Implicit.

Section Discs.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (E K L R S X Y : {set T}) (A B F P : {set {set T}}) (e w x : T).

Lemma hole_exposed F e : star_system F -> exposed F e = (e \in sum_of F).
Proof. by case=> /(_ e) + _; rewrite /exposed !inE; case: #|_| => [|[|[]]]. Qed.

(* If no element of L is exposed, then the branch that owns L covers each of them once. *)
Lemma disc c P A O K L x : chosen N c P -> works N c P -> pieces N A -> A \subset P -> O \in A ->
  K \notin A -> gluing N P O K L -> L \notin c O -> (forall e, e \in L -> ~ exposed_in c P e) ->
  x \in L -> exposed_in c A x.
Proof.
move=> ch sys; have st := works_stars bN sN ch sys; have ea := works_ears bN sN ch sys.
have [n] := ubnP #|A|; elim: n A O K L => // n IH A O K L size pA AP OA KA glue out hidden xL.
have [star hole] := st _ _ _ glue out; have [[OP KP] _ tri LO LK] := glue.
case: (neighbour bN pA OA) => [-> _ /set1P-> _|[O' [R inner]]]; first by rewrite hole_exposed ?hole.
have outer := gluingS AP inner; have [[_ O'A] _ _ RO RO'] := inner.
have hiddenR e : e \in R -> ~ exposed_in c P e.
  move=> /(subsetP RO) eO all; apply: (hidden e) => //.
  by rewrite -hole -hole_exposed //; apply: all.
have has : R \in c O.
  apply: absurdly => lacks; have RL : R = L by rewrite -hole (st _ _ _ outer lacks).2.
  have [|||e /hidden//] := ea O' K L; [|by rewrite -RL (chosen_owner ch outer)|exact: (chosen_owner
    ch glue)].
  by split=> //; [rewrite (subsetP AP) | apply: contraNneq KA => <- | rewrite -RL].
have lacks : R \notin c O' by apply/negP=> /(ea _ _ _ outer has)[e /hiddenR].
have [A1 [A2 [f EA O1 O2]]] := part_at bN pA inner; have [p1 p2 _] := f.
move: size AP KA; rewrite EA subUset in_setU => size /andP[P1 P2] /norP[K1 _] E /setUP[E1|E2 xE].
  exact: (IH A1 O K L (leq_trans (fork_smaller bN f) size)).
rewrite setUC in size; have g := forkC bN f.
apply: (IH A2 O' O R (leq_trans (fork_smaller bN g) size) p2 P2 O2 (fork_disjoint f O1)
  (gluingC outer) lacks hiddenR _ E E2 xE).
by rewrite -sub1set; apply: (fork_meet f O1 E2); rewrite sub1set // (subsetP LO).
Qed.

Lemma side_has_row S F L X Y x : solid N S -> system (restrict N S) F ->
  is_cut (restrict N S) L X Y -> x \in L -> ~~ exposed F x ->
  exists R, [/\ R \in F, x \in R, R \subset X :|: L & R != L].
Proof.
move=> sol sys cutX xL hidden; have tS := sol.1; have cutY := cutC (tight_binary tS) cutX.
have place := cut_parts cutX; have L3 := cut_three cutX.
have [/exists_inP[z zL once]|/exists_inPn none] := boolP [exists z in L, exposed F z].
  have row w : w \in cover (restrict N S) -> exists2 R, R \in F & w \in R.
    by case/coverP=> C /(rows_span tS sys)[s /sum_of_covered/subsetP sub <-] /sub/coverP.
  have /set0Pn[u uX] := cut_left cutX; have /set0Pn[v vY] := cut_right cutX.
  have [|R RF uR] := row u; first by move: (place u) uX; table.
  have [|Q QF vQ] := row v; first by move: (place v) vY; table.
  pose A := inside F (X :|: L) :\ L; have AF : A \subset F by rewrite subDset subsetU //
    restrict_sub orbT.
  have inA D w : D \in F -> w \in D -> w \in X -> D \in A.
    move=> DF wD wX; rewrite !inE DF; case/orP: (row_side tS sys cutX DF) => [->|/(subset_at w)].
      by rewrite !andbT; apply: contraTneq wD => ->; move: (place w) wX; table.
    by move: (place w) wD wX; table.
  have QA : Q \notin A by apply/negP=> /setD1P[_ /setIdP[_ /(subset_at v)]]; move: (place v) vQ vY;
    table.
  have [|y [_ _ inL]] := third_corner L3 xL zL; first by apply: contraNneq hidden => ->.
  have /subsetPn[w /sharedP[D [D' [DA D'F D'A wD wD']]]] :=
    two_shared tS y (rows_in tS sys) (rows_neq0 tS sys) (rows_span tS sys) AF (inA R u RF uR uX) QF
      QA.
  have /setD1P[DL /setIdP[DF DX]] := DA; move: (subsetP DX w wD); rewrite !inE inL => + /negbTE wy.
  rewrite wy orbF => /or3P[/(inA D' w D'F wD')|/eqP<-|/eqP wz];
    [by rewrite (negbTE D'A) | by exists D |].
  by rewrite -wz in once; rewrite -(unique_row once DF D'F wD wD') DA in D'A.
have tree U V : is_cut (restrict N S) L U V -> exists2 P, pieces N P & cover P = U :|: L.
  move=> cutU; apply: (pieces_exist bN sN).
    move: (side_tight tS cutU) (side_cover cutU); rewrite restrict_twice // -sol.2.
    by apply/subsetP=> w; move: (cut_parts cutU w); table.
  rewrite -L3; apply/proper_card/properP; split; first exact: subsetUr.
  by case/set0Pn: (cut_left cutU) => u uU; exists u; move: (cut_parts cutU u) uU; table.
have [[A pA cA] [B pB cB]] := (tree _ _ cutX, tree _ _ cutY).
have [f all] := cut_fork bN sN sol cutX pA pB cA cB.
have [||c ch rows] := @choice_exists _ N bN sN _ F (fork_pieces f); rewrite ?all //.
have [chA chB] := (chosen_left bN f ch, chosen_right bN f ch).
have xA : x \in cover A by rewrite cA inE xL orbT.
have xB : x \in cover B by rewrite cB inE xL orbT.
have LF : L \notin F by apply/negP=> /(lemma13b tS sys cutX)[z /none/negP].
have found R : R \in glued A c -> x \in R -> R != L ->
    exists R, [/\ R \in F, x \in R, R \subset X :|: L & R != L].
  move=> RA xR RL; exists R; rewrite -rows (in_glued bN sN R f ch) (negbTE RL) RA -cA.
  by case: (glued_row bN chA RA).
have [/exists_inP[R RA /andP[]]|/exists_inPn only] :=
  boolP [exists R in glued A c, (x \in R) && (R != L)].
  exact: found.
have isL R : R \in glued A c -> x \in R -> R = L by move=> /only + xR; rewrite xR negbK => /eqP.
have LA : L \in glued A c by have /coverP[R RA /(isL R RA)<-] := covered bN sN chA xA.
have LB : L \notin glued B c by move: LF; rewrite -rows (in_glued bN sN L f ch) eqxx LA.
have [_ _ [_ _ [K KA LK] [E EB LE] _]] := f; have [O [OB LO out]] := lacking EB LE LB.
have inAB e : e \in L -> e \in cover (A :|: B) by move=> eL; rewrite coverU cA !inE eL orbT.
case/negP: hidden; rewrite -rows; apply/(glued_exposed bN sN ch (inAB x xL)) => D /setUP[]; move: D.
  by apply/(glued_exposed bN sN chA xA)/uniqueP; exists L.
apply: (disc ch _ pB (subsetUr A B) OB (fork_disjoint f KA) (gluingC (fork_gluing f KA OB LK LO))
  out _ xL).
  by rewrite /works all rows.
by move=> e eL /(glued_exposed bN sN ch (inAB e eL)); rewrite rows; apply/negP/none.
Qed.

End Discs.
