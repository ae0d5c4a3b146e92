(* A piece that lacks one of its gluing triangles has a star system with that hole. This is
   condition 1 of Theorem 14 of three-sums.md. The rows beyond the triangle join two of its
   elements, so the triangle is an alternative, and step 1 of Lemma 18 applies. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5 ThreeConnected
  Bridges.
From CycleSystems Require Import Lemma10 Alternatives Theorem16 Moves ThreeSums.
Set Implicit Arguments.
Unset Strict Implicit.

Section Owners.
Variable T : finType.
Implicit Types (C D L Q R : {set T}) (F G H M s : {set {set T}}) (e w x y z : T).

Lemma connected_nonseparating M L : connected (contract M L) -> nonseparating M L.
Proof.
have off e : e \in cover M -> e \notin L -> e \in cover (contract M L).
  by case/coverP=> C CM eC eL; apply: (in_cover (in_contract L CM)); apply/setDP.
by move=> conn a b aM bM aL bL; rewrite /bridge -lock inE; apply/existsP/conn; apply: off.
Qed.

Lemma other_rows_join M F L : tight M -> 3 < #|cover M| -> system M F -> L \in F -> #|L| = 3 ->
  exists x y, [/\ x \in L, y \in L, x != y & forall a (Z : T ->
    bool), Z x (+) Z y <= cut (F :\ L) a Z].
Proof.
move=> tM large sysF LF three; have LM := row_in tM sysF LF.
have /subsetPn[e eM eL] : ~~ (cover M \subset L).
  by apply: contraL large => /subset_leq_card; rewrite three -leqNgt.
have [y [_ yL ey]] := reaches_two tM sysF LM three e LF eM eL.
have [x [xy xL ex]] := reaches_two tM sysF LM three y LF eM eL.
exists x, y; split=> // a Z.
have edge v w : reaches M F L e v -> reaches M F L e w -> Z w -> ~~ Z v -> 0 < cut (F :\ L) a Z.
  move=> ev ew Zw Zv; have [q [/andP[qF wq] cq mq]] := bridge_edge tM sysF a ev ew Zw Zv.
  rewrite cut_card; apply/card_gt0P; exists q; rewrite inE /incident in_setD1 qF wq cq !andbT.
  by apply: contraTneq mq => ->; apply: meets_line.
by case Zx: (Z x); case Zy: (Z y) => //; [apply: (edge y x) | apply: (edge x y)]; rewrite ?Zx ?Zy.
Qed.

Lemma ear_for_link G L x y z : linked_free G x y -> z \notin cover G -> #|L| = 3 ->
  (forall w, (w \in L) = [|| w == x, w == y | w == z]) -> theta_free (L |: G).
Proof.
move=> free zG three inL; have zL : z \in L by rewrite inL eqxx !orbT.
have LG : L \notin G by apply: contra zG => /in_cover; apply.
have once : exposed (L |: G) z.
  apply/uniqueP; exists L; split; rewrite ?setU11 // => D /setU1P[//|DG zD].
  by rewrite (in_cover DG zD) in zG.
move=> R e /setU1P[->|RG]; first exact: ear_cut_off (setU11 L G) three zL once.
have [->|ez] := eqVneq e z; first exact/cut_off_degree/leqW/exposed_degree.
have [a [X [aR Xe small]]] := free R e RG.
have old D : D \in G -> (D == L) = false by move=> DG; apply: contraNF LG => /eqP<-.
exists (fun D => if D == L then X x else a D), (fun w => if w == z then X x else X w).
rewrite old // (negbTE ez); split=> //; apply: leq_trans small; rewrite cutU1 // addnC leq_add //.
  apply: leq_sum => q /andP[QG wQ]; rewrite /crosses old //.
  by case: eqP zG => // <-; rewrite (in_cover QG wQ).
rewrite eqxx (bigD1 y) ?inL ?eqxx ?orbT //= big1 ?addn0 => [|w].
  by case: (y == z); rewrite ?addbb.
by rewrite inL => /andP[/or3P[]/eqP->]; rewrite ?eqxx ?if_same ?addbb.
Qed.

Lemma owner_star M F L x y : tight M -> 3 < #|cover M| -> system M F ->
  (forall C, C \in M -> #|C| = 3 -> nonseparating M C) -> L \in M -> #|L| = 3 -> L \notin F ->
  x \in L -> y \in L -> x != y -> linked_free F x y -> star_system F /\ sum_of F = L.
Proof.
move=> tM large sysF nonsep LM three LF xL yL xy linked; have bM := tight_binary tM.
have FM := rows_in tM sysF; have ind := rows_independent sysF.
have [z [_ _ inL]] := third_corner three xL yL xy; have zL : z \in L by rewrite inL eqxx !orbT.
have cL := triangle_circuit (tight_simple tM) LM three.
have once := subsetP (nonseparating_exposed tM sysF cL (nonsep L LM three) LF) z zL.
have /coverP[R Rt zR] := cover_terms bM sysF FM LM zL; have RF := subsetP (terms_sub F L) R Rt.
pose G := F :\ R; have GF : G \subset F := subsetDl _ _; have EF : R |: G = F := setD1K RF.
have zG : z \notin cover G.
  by apply/coverP=> -[Q /setD1P[/eqP QR QF] zQ]; apply/QR/(unique_row once QF RF zQ zR).
have LG : L \notin G by apply: contra LF; apply/subsetP.
have free : theta_free (L |: G).
  apply: (ear_for_link _ zG three inL) => Q e /(subsetP GF)/(linked Q e)[a [X [aQ Xe small]]].
  by exists a, X; split=> //; apply: leq_trans small; rewrite leq_add2r cut_subset.
have inM : L |: G \subset M by rewrite subUset sub1set LM (subset_trans GF).
have /(span_system free)[_ _ dep] : independent_rows (L |: G).
  move=> s; rewrite -subDset => sG s0; have [Ls|Ls] := boolP (L \in s).
    rewrite -(setD1K Ls) sum_ofU1 ?setD11 //; apply: (nonempty (e := z)); rewrite in_sum zL.
    by apply: contra zG; apply/subsetP/sum_of_covered.
  by apply: ind s0; apply: subset_trans GF; apply: subset_trans sG; rewrite subsetD1 subxx.
have sysG : system M (L |: G).
  split=> [|Q /(subsetP inM)/(member_cycle bM)//|s sG /(dep s sG)].
    by case: sysF => <- _ _; rewrite (cardsD1 R F) RF cardsU1 LG.
  apply: dependent_sub; apply/subsetP=> C /spanP[t tG <-].
  exact/(sum_of_in bM)/(subset_trans tG).
have riv : rivals M G (terms F L :\ R) z R L.
  split; rewrite ?EF //; [exact: tight_theta_free tM sysF | by apply: contraNneq LF => <- |].
  by rewrite -{2}(sum_terms bM sysF FM LM) -{2}(setD1K Rt) sum_ofU1 ?setD11 // sumK.
have [] := rivals_star tM large (setSD _ (terms_sub F L)) zG (fun C CM _ => nonsep C CM) riv.
rewrite EF => hole two; split=> //; split=> // w.
exact: leq_trans (degree_subset w (subsetUr _ _)) (two w).
Qed.

End Owners.
