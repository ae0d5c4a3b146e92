(* Changes to a family that make no theta: exposed elements come and go, and a row with two other
   elements, a link, may be repeated. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Menger Lemma5.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma cut_injection (T T' : finType) (F : {set {set T}}) (F' : {set {set T'}}) a X a' X' g :
  let edge q := incident F q && crosses a X q in
  (forall q, edge q -> incident F' (g q) && crosses a' X' (g q)) ->
  (forall q r, edge q -> edge r -> g q = g r -> q = r) -> cut F a X <= cut F' a' X'.
Proof.
move=> edge into inj; rewrite !cut_card -(card_in_imset (f := g)) //.
by apply/subset_leq_card/subsetP=> _ /imsetP[q /into ? ->].
Qed.

Section Links.
Variable T : finType.
Implicit Types (B F G L : {set {set T}}) (D E P Q R : {set T}) (e w : T).

Definition strip E F := [set D :\: E | D in F].

Lemma theta_free_strip E F : theta_free F -> theta_free (strip E F).
Proof.
move=> free; pose back Q := odflt set0 [pick D in F | D :\: E == Q].
have backP Q : Q \in strip E F -> back Q \in F /\ back Q :\: E = Q.
  case/imsetP=> D DF ->; rewrite /back; case: pickP => [D' /andP[? /eqP]|/(_ D)] //.
  by rewrite DF eqxx.
move=> R e /backP[/(free _ e)[a [X [aR Xe small]]] _]; exists (a \o back), X; split=> //.
apply: leq_trans small; apply: (cut_injection (g := fun q => (back q.1, q.2))).
  move=> [Q w] /andP[/andP[/= /backP[QF EQ]]]; rewrite -{1}EQ => /setDP[wQ _].
  by rewrite /incident QF wQ.
move=> [Q w] [Q' w'] /andP[/andP[/= /backP[_ EQ] _] _] /andP[/andP[/= /backP[_ EQ'] _] _] [same ->].
by rewrite -EQ same EQ'.
Qed.

(* A row with at most two elements that are not exposed starts no theta. *)
Lemma cut_off_short F P R e : (forall w, w \in P -> degree F w <= 1) -> R \in F ->
  #|R :\: P| <= 2 -> cut_off F R e.
Proof.
move=> pendant RF short; have [/pendant/leqW|eP] := boolP (e \in P); first exact: cut_off_degree.
exists (fun D => D == R), (fun w => (w \in R) && (w \in P)); rewrite (negbTE eP) andbF; split=> //.
apply: leq_trans short; rewrite cut_card; apply: leq_trans (leq_imset_card (pair R) _).
apply/subset_leq_card/subsetP=> -[D w] /andP[/andP[/= DF wD]]; rewrite /crosses /=.
have [E|DR] /= := eqVneq D R; first by rewrite E in wD *; rewrite wD => wP; apply/imset_f/setDP.
by case/andP=> wR /pendant/card_le1_eqP/(_ R D); rewrite !inE RF DF wR wD => E;
  rewrite E ?eqxx in DR.
Qed.

Lemma avoid_links B L R e : theta_free B -> R \in B -> L \subset B -> {in L, forall Q, #|Q| = 2} ->
  exists links (a : {set T} -> bool) (X :
    T -> bool), [/\ a R, ~~ X e, together links X, cut (B :\: L) a X <= 2
                      & L \subset [set [set l.1; l.2] | l in links]].
Proof.
move=> free RB LB pairs.
suff [links [sub /(_ e)[a [X [? ? ? ?]]]]] : exists links : seq (T * T), L \subset [set [set l.1;
  l.2] | l in links] /\
    forall w, exists (a : {set T} -> bool) (X :
      T -> bool), [/\ a R, ~~ X w, together links X & cut (B :\: L) a X <= 2].
  by exists links, a, X.
elim/set_induction: L LB pairs => [_ _|Q L QL IH].
  exists [::]; split=> [|w]; first exact: sub0set.
  by have [a [X []]] := free R w RB; exists a, X; rewrite setD0.
rewrite subUset sub1set => /andP[QB /IH{}IH] pairs.
have [|links [sub cuts]] := IH; first by move=> D DL; apply/pairs/setU1r.
have /eqP/cards2P[x [y [xy EQ]]] := pairs Q (setU11 Q L); exists ((x, y) :: links); split.
  rewrite subUset sub1set; apply/andP; split; first by apply/imsetP; exists (x, y);
    rewrite ?mem_head.
  by apply: subset_trans sub (imsetS _ _); apply/subsetP=> l ll; rewrite inE ll orbT.
move=> w; apply: keep_together => {}w; have [a [X [aR Xw tX small]]] := cuts w.
exists a, X; split=> //; apply: leq_trans small.
rewrite -(@setD1K _ Q (B :\: L)) ?inE ?QL // cutU1 ?setD11 // setDDl setUC addnC leq_add2r.
by rewrite {1}EQ big_setU1 ?inE // big_set1; case: (a Q); case: (X x); case: (X y).
Qed.

(* Take the exposed elements P out of the rows, and rename the others by h. If the results have no
   theta, and only links are repeated or shrunk, then the rows have none. *)
Lemma theta_free_pullback F B P (h : T -> T) (core := fun D => h @: (D :\: P)) :
  theta_free B -> (forall w, w \in P -> degree F w <= 1) ->
  (forall D, D \in F -> (core D \in B /\ {in D :\: P &,
    injective h}) \/ (#|core D| <= 1 /\ #|D :\: P| <= 2)) ->
  (forall D D', D \in F -> D' \in F -> 2 < #|core D| -> core D = core D' -> D = D') -> theta_free F.
Proof.
move=> free pendant rows inj R e RF.
have [/pendant/leqW|eP] := boolP (e \in P); first exact: cut_off_degree.
have long D : D \in F -> 2 < #|core D| -> core D \in B /\ {in D :\: P &, injective h}.
  by case/rows=> // -[/leqW]; rewrite leqNgt => /negbTE->.
have [short|Rlong] := leqP #|core R| 2.
  apply: (cut_off_short _ pendant RF); case: (rows R RF) => -[_ //] /card_in_imset<-.
  exact: short.
pose L := [set Q in B | #|Q| == 2].
have [||links [a [X [aR Xe /allP tX small /subsetP listed]]]] :=
  @avoid_links B L _ (h e) free (long R RF Rlong).1.
- by rewrite /L setIdE subsetIl.
- by move=> Q /setIdP[_ /eqP].
have constant D : D \in F -> #|core D| <= 2 -> {in core D &, forall u v, X u = X v}.
  move=> DF; rewrite leq_eqVlt ltnS => /predU1P[two|/card_le1_eqP same u v uD vD];
    last by rewrite (same u v).
  have /listed/imsetP[l /tX/eqP E ->] : core D \in L.
    by rewrite inE two andbT; case: (rows D DF) => -[] //; rewrite two.
  by move=> u v /set2P[]-> /set2P[]->.
pose a' D := if 2 < #|core D| then a (core D) else [exists u in core D, X u].
pose X' w := if w \in P then [exists D in F, (w \in D) && a' D] else X (h w).
exists a', X'; split; [by rewrite /a' Rlong | by rewrite /X' (negbTE eP) | apply: leq_trans small].
have edge D w : incident F (D, w) && crosses a' X' (D, w) ->
    [/\ D \in F, w \in D :\: P, 2 < #|core D| & a (core D) (+) X (h w)].
  case/andP=> /andP[/= DF wD]; rewrite /crosses /X' /=; case: ifPn => wP.
    rewrite (_ : [exists _ in F, _] = a' D) ?addbb //;
      apply/exists_inP/idP=> [[D' D'F /andP[wD']]|].
      by rewrite (card_le1_eqP (pendant w wP) D D') // inE ?DF ?D'F.
    by exists D; rewrite ?wD.
  have wDP : w \in D :\: P by apply/setDP.
  rewrite /a'; case: ltnP => // /(constant D DF) same; have hw : h w \in core D by apply: imset_f.
  rewrite (_ : [exists _ in _, _] = X (h w)) ?addbb //.
  by apply/exists_inP/idP=> [[u /same/(_ hw)->]|]; last exists (h w).
apply: (cut_injection (g := fun q => (core q.1, h q.2)))
  => [[D w]|[D w] [D' w']] /edge[DF wD big cr].
  by rewrite /incident /crosses /= cr !inE (long D DF big).1 (imset_f h wD) gtn_eqF.
case/edge=> D'F wD' _ _ [/(inj D D' DF D'F big) E]; rewrite -E in wD' *.
by move/((long D DF big).2 _ _ wD wD')->.
Qed.

End Links.
