(* Step 1 of Lemma 18 of thetas.md. Two systems differ only in the row of an exposed element that
   lies in no separating triangle.
   Then they are star systems, each with the other row as its hole. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids Paper Menger Lemma5.
From CycleSystems Require Import ThreeConnected Bridges Lemma10 Lemma17.
Set Implicit Arguments.
Unset Strict Implicit.

Section Alternatives.
Variables (T : finType) (M : {set {set T}}).
Hypotheses (tM : tight M) (large : 3 < #|cover M|).
Implicit Types (F G a s : {set {set T}}) (C D L Q R : {set T}) (x v w : T).
Let bM := tight_binary tM.
Let sM := tight_simple tM.

Lemma sum_of_part s a w : w \in sum_of (s :&: a) -> w \notin sum_of s ->
  exists D, [/\ D \in s, D \notin a & w \in D].
Proof.
move=> w1 w2; have /sum_of_cover/coverP[D] : w \in sum_of (sum s (s :&: a)).
  by rewrite sum_of_sum in_sum w1 addbT.
by move=> Ds wD; exists D; split=> //; move: Ds; table.
Qed.

Lemma page_sum F s x Q v a w : s \subset F -> page F x Q v a -> w \in sum_of (s :&: a) ->
  [\/ w = x, w = v | w \in sum_of s].
Proof.
move=> /subsetP sF P wa; have [_|/(sum_of_part wa)[D' [/sF D'F D'a wD']]] := boolP (w \in sum_of s).
  exact: Or33.
have /coverP[D /setIP[_ Da] wD] := sum_of_cover wa.
by case: (page_leaves P Da D'F D'a wD wD'); [apply: Or31 | apply: Or32].
Qed.

Lemma page_sum_start F s x Q v a : page F x Q v a -> Q \in s -> x \in sum_of (s :&: a).
Proof.
move=> P Qs; apply/(subsetP (unique_sum_of _))/uniqueP; exists Q.
by rewrite inE Qs (page_row P) (page_start P); split=> // D /setIP[_ /(page_once P)].
Qed.

Variables (G s : {set {set T}}) (e : T).
Hypotheses (sG : s \subset G) (eG : e \notin cover G).
Hypothesis no_cut : forall C, C \in M -> e \in C -> #|C| = 3 -> nonseparating M C.

(* The rows G make a system with either of R and R', and the rows s lead from one to the other. *)
Record rivals R R' : Prop := Rivals {
  rival_system : system M (R |: G);
  rival_system' : system M (R' |: G);
  rival_free : theta_free (R |: G);
  rival_free' : theta_free (R' |: G);
  rival_at : e \in R;
  rival_at' : e \in R';
  rival_neq : R != R';
  rival_sum : sum_of s = sum R R' }.

Lemma rivalsC R R' : rivals R R' -> rivals R' R.
Proof. by case=> *; split; rewrite // 1?eq_sym // sumC. Qed.

Lemma not_common R : e \in R -> R \notin G.
Proof. by move=> eR; apply: contra eG => /in_cover; apply. Qed.

Section Rivals.
Variables R R' : {set T}.
Hypothesis riv : rivals R R'.
Let sys := rival_system riv.

Lemma rival_circuit : circuit M R. Proof. exact: (row_circuit tM sys (setU11 R G)). Qed.

Lemma rival_nonseparating : nonseparating M R.
Proof.
have RM := circuit_in rival_circuit; have := three_elements sM RM (rival_at riv).
rewrite leq_eqVlt => /predU1P[/esym|]; first exact: no_cut (rival_at riv).
exact: (row_nonseparating tM sys (setU11 R G)).
Qed.

Lemma rival_exposed : R \subset unique_union (R' |: G).
Proof.
apply: (nonseparating_exposed tM (rival_system' riv) rival_circuit rival_nonseparating).
by rewrite in_setU1 negb_or (rival_neq riv) not_common // (rival_at riv).
Qed.

Lemma rival_terms : sum_of (R |: s) = R'.
Proof.
by rewrite sum_ofU1 ?(rival_sum riv) ?sumK //; apply: contra (not_common (rival_at riv));
  apply/subsetP.
Qed.

Lemma common_in : s \subset M.
Proof. exact: subset_trans sG (subset_trans (subsetUr _ _) (rows_in tM sys)). Qed.
End Rivals.

Lemma crowded_off R R' x : rivals R R' -> 2 < degree (R |: G) x ->
  [/\ x \notin R, x \notin R' & 2 < degree G x].
Proof.
move=> riv many; have xR : x \notin R.
  apply/negP=> /(subsetP (rival_exposed riv)) once.
  have [D [/setU1P[->|DG] xD DR _]] := third_row R R many; first by rewrite eqxx in DR *.
  have [D' [/setU1P[->|D'G] xD' D'R /eqP[]]] := third_row R D many; first by rewrite eqxx in D'R *.
  exact: (unique_row once (setU1r _ D'G) (setU1r _ DG)).
split=> //.
  apply: contraL many => /(subsetP (rival_exposed (rivalsC riv))).
  by rewrite inE /degree => /eqP->.
apply: leq_trans many _; apply/subset_leq_card/subsetP=> D; rewrite !inE.
by case: eqP => //= ->; rewrite (negbTE xR).
Qed.

(* The rows of R + s in a page sum to its two ends and a part of R'. *)
Lemma page_cycle R R' x Q v a : rivals R R' -> x \notin R' -> page (R |: G) x Q v a -> Q \in s ->
  let C := sum_of ((R |: s) :&: a) in [/\ C \in M, x \in C, v \in C & C \subset x |: (v |: R')].
Proof.
move=> riv xR' P Qs C; have sub : R |: s \subset R |: G by apply: setUS.
have CM : C \in M.
  by apply/(sum_of_in bM)/(subset_trans _ (rows_in tM (rival_system riv))); rewrite subIset ?sub.
have xC : x \in C by apply: page_sum_start P (setU1r R Qs).
have inside : C \subset x |: (v |: R').
  apply/subsetP=> w /(page_sum sub P); rewrite (rival_terms riv) !in_setU1.
  by case=> ->; rewrite ?eqxx ?orbT.
split=> //; apply: contraR xR' => vC; have riv' := rivalsC riv.
apply: subsetP xC; apply: (spans_nothing tM
  (w := x) large (rival_circuit riv') (rival_nonseparating riv') CM).
apply/subsetP=> w wC; move: (subsetP inside w wC); rewrite !in_setU1.
by case: (w =P v) wC => // ->; rewrite (negbTE vC).
Qed.

(* A row of s through x lies in the page of R, or in the page of R' in the other system. *)
Lemma in_some_page R R' x Q v a v' a' : rivals R R' -> x \notin R -> x \notin R' -> Q \in s ->
  page (R |: G) x Q v a -> page (R' |: G) x Q v' a' -> (R \in a) || (R' \in a').
Proof.
move=> riv xR xR' Qs P P'; apply: absurdly => /norP[Ra R'a']; have riv' := rivalsC riv.
pose J := sum_of (s :&: a :&: a').
have JM : J \in M by apply/(sum_of_in bM); rewrite -setIA subIset ?(common_in riv).
have xJ : x \in J by apply: page_sum_start P' _; rewrite inE Qs (page_row P).
have inJ w : w \in J -> [\/ w = x, w = v | w = v'].
  move=> wJ; have /coverP[D /setIP[/setIP[_ Da] Da'] wD] := sum_of_cover wJ.
  have sub S : s \subset S |: G by apply: subset_trans sG (subsetUr _ _).
  case: (page_sum (subset_trans (subsetIl _ _) (sub R')) P' wJ) => [||/(page_sum (sub R) P)[]];
    try by [apply: Or31 | apply: Or32 | apply: Or33].
  rewrite (rival_sum riv) in_sum; case wR: (w \in R) => /= wR'.
    by case: (page_leaves P Da (setU11 R G) Ra wD wR); [apply: Or31 | apply: Or32].
  by case: (page_leaves P' Da' (setU11 R' G) R'a' wD wR'); [apply: Or31 | apply: Or33].
have [vJ vv'] : v \in J /\ v != v'.
  by have [w [wJ /eqP wx /eqP wv']] := third sM x v' JM xJ; case: (inJ w wJ) => // <-; split=> //;
    apply/eqP.
have v'J : v' \in J.
  by have [w [wJ /eqP wx /eqP wv]] := third sM x v JM xJ; case: (inJ w wJ) => // <-.
have [vR _ _] := crowded_off riv (page_crowded P).
have [] := page_cycle riv' xR P' Qs; move: (sum_of _) => C CM xC v'C inC.
have /(spans_nothing tM large (rival_circuit riv) (rival_nonseparating riv) (sum_in bM CM JM)) :
    sum C J \subset v |: R.
  apply/subsetP=> w; rewrite in_sum in_setU1; have [/inJ[]->|wJ] := boolP (w \in J);
    rewrite ?xC ?v'C ?eqxx //.
  rewrite addbF => /(subsetP inC); rewrite !in_setU1 => /or3P[/eqP E|/eqP E|->]; rewrite ?orbT //;
    by rewrite E ?xJ ?v'J in wJ.
move/(subset_at v); move: (subset_at v inC) (page_ends P) vv' vJ vR; by table.
Qed.

(* The pages of R and R' cannot hold all the rows of s through x. *)
Lemma two_pages R R' x Q v a Q' v' a' : rivals R R' -> 2 < degree (R |: G) x ->
  page (R |: G) x Q v a -> page (R' |: G) x Q' v' a' -> R \in a -> R' \in a' ->
  Q \in s -> Q' \in s -> Q != Q' -> (forall D,
    D \in s -> x \in D -> (D \in a) || (D \in a')) -> False.
Proof.
move=> riv many P P' Ra R'a' Qs Q's QQ' all_in; have riv' := rivalsC riv;
  have sys := rival_system riv.
have [xR xR' manyG] := crowded_off riv many; pose O := G :\: a :\: a'.
have inO D : (D \in O) = [&& D \in G, D \notin a & D \notin a'] by rewrite /O; table.
have OF : O \subset R |: G by apply/subsetP=> D; rewrite inO; table.
have [Q3 [Q3G xQ3 Q3Q Q3Q']] := third_row Q Q' manyG.
have Q3O : Q3 \in O.
  rewrite inO Q3G /=; apply/andP; split; first by apply: contra Q3Q => /(page_once P)->.
  by apply: contra Q3Q' => /(page_once P')->.
have ends D D' w : D \in O -> D' \in R |: (R' |: G) -> D' \notin O -> w \in D -> w \in D' ->
    [\/ w = x, w = v | w = v'].
  rewrite !inO => /and3P[DG Da Da'] D'F out wD wD'.
  have /orP[D'a|D'a] : (D' \in a) || (D' \in a').
    by move: D'F out; rewrite !in_setU1 => /or3P[/eqP->|/eqP->|]; rewrite ?Ra ?R'a' ?orbT //; table.
    by case: (page_leaves P D'a (setU1r R DG) Da wD' wD); [apply: Or31 | apply: Or32].
  by case: (page_leaves P' D'a (setU1r R' DG) Da' wD' wD); [apply: Or31 | apply: Or33].
have RO : R \notin O by rewrite inO Ra andbF.
have s_in D : D \in s -> (D \in a) || (D \in a').
  move=> Ds; apply: absurdly => /norP[Da Da'];
    have DsO : D \in s :&: O by rewrite inE inO Ds (subsetP sG) ?Da.
  have sub : s :&: O \subset R |: G by rewrite subIset ?OF ?orbT.
  suff E : sum_of (s :&: O) = sum_of set0 by rewrite (sum_of_injective sys sub (sub0set _) E) inE
    in DsO.
  rewrite sum_of0; apply: (small_eq0 sM (a := v) (b := v')).
    by apply: (sum_of_in bM); rewrite subIset ?(common_in riv).
  apply/subsetP=> w wO; have /coverP[S /setIP[Ss SO] wS] := sum_of_cover wO.
  suff [E|->|->] : [\/ w = x, w = v | w = v']; rewrite ?set21 ?set22 //.
    by move: SO (all_in S Ss); rewrite inO -E wS => + /(_ isT); table.
  have [|/(sum_of_part wO)[S' [/(subsetP sG) S'G S'O wS']]] := boolP (w \in sum_of s); last first.
    by apply: (ends S S') => //; rewrite !in_setU1 S'G !orbT.
  rewrite (rival_sum riv) in_sum; case wR: (w \in R) => /= wR'; first by apply: (ends S R);
    rewrite ?setU11.
  by apply: (ends S R') => //; rewrite ?in_setU1 ?eqxx ?orbT // inO R'a' !andbF.
have beyond S S' q u b : rivals S S' -> x \notin S' -> page (S |: G) x q u b -> q \in s -> S \in b
  ->
    exists D, [/\ D \in s, D \notin b & u \in D].
  move=> r xS' Pb qs Sb; have [_ _ uC _] := page_cycle r xS' Pb qs.
  have [_ uS' _] := crowded_off r (page_crowded Pb); rewrite -(rival_terms r) in uS'.
  by have [D [/setU1P[->|Ds]]] := sum_of_part uC uS'; [rewrite Sb | exists D].
have [D [/s_in + Da vD]] := beyond _ _ _ _ _ riv xR' P Qs Ra; rewrite (negbTE Da) /= => Da'.
have [D' [/s_in + D'a' v'D']] := beyond _ _ _ _ _ riv' xR P' Q's R'a';
  rewrite (negbTE D'a') orbF => D'a.
have sharedO w : w \in shared (R |: G) O -> w = x \/ w = v /\ v = v'.
  case/sharedP=> S [S' [SO S'F S'O wS wS']]; move: (SO); rewrite inO => /and3P[SG Sa Sa'].
  have [|->|E|E] := ends S S' w SO _ S'O wS wS'; [by move: S'F; table | by left | |];
    rewrite E in wS *.
    by case: (page_leaves P' Da' (setU1r R' SG) Sa' vD wS); [left | right].
  by case: (page_leaves P D'a (setU1r R SG) Sa v'D' wS); [left | right].
have [FM F0 span] := And3 (rows_in tM sys) (rows_neq0 tM sys) (rows_span tM sys).
have /subsetPn[w0 /sharedO[->|[_ vv']]] := two_shared tM x FM F0 span OF Q3O (setU11 R G) RO.
  by rewrite set11.
move=> _; rewrite -{}vv' in P' sharedO; have GR S : S \in G -> e \notin S by move=> SG;
  apply: contra eG; apply: in_cover.
have Qa' : Q \notin a' by apply: contra QQ' => /(page_once P')->; rewrite ?(page_start P).
have meet S : S \in G -> S \in a -> S \notin a'.
  move=> SG Sa; apply/negP=> Sa'; have SI : S \in a :&: a' by apply/setIP.
  have ne S1 : S1 \in G -> S1 != R by move=> /GR; apply: contraNneq => ->; apply: rival_at riv.
  have IF : a :&: a' \subset R |: G by rewrite subIset ?(page_sub P).
  have Q3I : Q3 \notin a :&: a' by move: Q3O; rewrite inO; table.
  case/negP: (nonseparating_shared bM (rival_nonseparating riv) (rival_circuit riv) FM F0 span IF SI
      (setU1r R Q3G) Q3I (ne _ SG) (ne _ Q3G)).
  apply/subsetP=> w /sharedP[S1 [S2 [/setIP[S1a S1a'] /setU1P[->//|S2G] out wS1 wS2]]].
  have [E|E] : w = x \/ w = v.
  - move: out; rewrite inE => /nandP[] out;
      first exact: page_leaves P S1a (setU1r R S2G) out wS1 wS2.
    exact: page_leaves P' S1a' (setU1r R' S2G) out wS1 wS2.
  - by rewrite -(page_once P S1a) -?E ?S1a' in Qa'.
  by rewrite E in wS1; rewrite (unique_row (page_end P') Da' S1a' vD wS1) S1a in Da.
have [] := page_cycle riv xR' P Qs; move E: (sum_of _) => C CM xC vC inC.
have small : C \subset [set x; v; e].
  apply/subsetP=> w wC; move: (subsetP inC w wC); rewrite !inE => /or3P[->|->|wR'];
    rewrite ?orbT //.
  move: wC; rewrite -E => /sum_of_cover/coverP[S /setIP[/setU1P[-> _ wR|/(subsetP sG) SG Sa wS]]].
    have /subsetP once := rival_exposed riv'.
    by rewrite (one_exposed tM sys large (setU11 R G) wR (rival_at riv)) ?eqxx ?orbT // once //
      (rival_at' riv).
  by case: (page_leaves P' R'a' (setU1r R' SG) (meet S SG Sa) wR' wS) => ->; rewrite eqxx ?orbT.
have eC : e \in C.
  by have [w [wC /negbTE wx /negbTE wv]] := third sM x v CM xC; move: (subsetP small w wC);
    rewrite !inE wx wv => /eqP<-.
have three : #|C| = 3.
  apply/eqP; rewrite eqn_leq (three_elements sM CM eC) (leq_trans (subset_leq_card small)) //.
  by rewrite setUC cardsU1 cards2; case: (_ \notin _); case: (_ != _).
have ne S : S \in G -> S != C by move=> /GR; apply: contraNneq => ->.
have QG := subsetP sG Q Qs; have QO : Q \notin O by rewrite inO (page_row P) andbF.
case/negP: (nonseparating_shared bM (no_cut CM eC three) (triangle_circuit sM CM three) FM F0 span
  OF Q3O
    (setU1r R QG) QO (ne _ Q3G) (ne _ QG)).
by apply/subsetP=> w /sharedO[|[]]->.
Qed.

Lemma not_crowded R R' x Q : rivals R R' -> Q \in R |: s -> x \in Q -> degree (R |: G) x <= 2.
Proof.
move=> riv + xQ; rewrite leqNgt => Qs; apply/negP=> many; have riv' := rivalsC riv.
have [xR xR' manyG] := crowded_off riv many.
have many' := leq_trans manyG (degree_subset x (subsetUr [set R'] G)).
have {}Qs : Q \in s by case/setU1P: Qs xQ => // ->; rewrite (negbTE xR).
pose owned S D := exists v a, page (S |: G) x D v a /\ S \in a.
have side D : D \in s -> x \in D -> owned R D \/ owned R' D.
  move=> Ds xD; have DG := subsetP sG D Ds.
  have [v [a P]] := page_exists tM (rival_system riv) many (rival_free riv) (setU1r R DG) xD.
  have [v' [a' P']] := page_exists tM (rival_system riv') many' (rival_free riv') (setU1r R' DG) xD.
  by case/orP: (in_some_page riv xR xR' Ds P P'); [left; exists v, a | right; exists v', a'].
have one D D' : owned R D -> owned R D' -> D = D'.
  by move=> [v [a [P Ra]]] [v' [a' [P']]];
    apply: (pages_disjoint tM (rival_system riv) many P P' Ra).
have one' D D' : owned R' D -> owned R' D' -> D = D'.
  by move=> [v [a [P Ra]]] [v' [a' [P']]];
    apply: (pages_disjoint tM (rival_system riv') many' P P' Ra).
have both D D' : D \in s -> D' \in s -> D != D' -> owned R D -> owned R' D' -> False.
  move=> Ds D's DD' oD oD'; have [v [a [P Ra]]] := oD; have [v' [a' [P' R'a']]] := oD'.
  apply: (two_pages riv many P P' Ra R'a' Ds D's DD')
    => S Ss /(side S Ss)[/one/(_ oD)|/one'/(_ oD')]->.
    by rewrite (page_row P).
  by rewrite (page_row P') orbT.
have [||Q' [Q's + xQ']] := @sum_of_part s [set Q] x.
- by rewrite (setIidPr _) ?sub1set // sum_of1.
- by rewrite (rival_sum riv) in_sum (negbTE xR).
rewrite inE => QQ'; case: (side Q Qs xQ) (side Q' Q's xQ') => oQ [] oQ'.
- by rewrite (one _ _ oQ oQ') eqxx in QQ'.
- by apply: both oQ oQ'; rewrite // eq_sym.
- exact: both oQ' oQ.
by rewrite (one' _ _ oQ oQ') eqxx in QQ'.
Qed.

Lemma rivals_star R R' : rivals R R' -> R' = sum_of (R |: G) /\ forall x,
  degree (R' |: (R |: G)) x <= 2.
Proof.
move=> riv; have riv' := rivalsC riv; have sys := rival_system riv.
have sub : R |: s \subset R |: G by apply: setUS.
have E : R |: s = R |: G.
  apply/eqP; rewrite eqEsubset sub; apply/subsetP=> D DF; apply: absurdly => Ds.
  have DR' : D != R'.
    by apply: contraTneq DF => ->;
      rewrite in_setU1 negb_or (rival_neq riv') not_common // (rival_at riv').
  case/negP: (nonseparating_shared bM (rival_nonseparating riv') (rival_circuit riv') (rows_in tM
    sys)
    (rows_neq0 tM sys) (rows_span tM sys) sub (setU11 R s) DF Ds (rival_neq riv) DR').
  apply/subsetP=> w /sharedP[Q [Q' [Qs Q'F Q's wQ wQ']]]; move: (not_crowded riv Qs wQ).
  apply: contraLR; rewrite -ltnNge -(rival_terms riv).
  case/(@sum_of_part _ [set Q]) => [|Q'' [Q''s]]; first by rewrite (setIidPr _) ?sub1set // sum_of1.
  rewrite inE => ne wQ''; apply: (@three_rows _ _ w Q'' Q Q');
    rewrite /incident /= ?Q'F ?(subsetP sub) //.
    by apply: contraNneq Q's => <-.
  by apply: contraNneq Q's => ->.
split=> [|x]; first by rewrite -E (rival_terms riv).
rewrite leqNgt; apply/negP=> many; have [xR'|xR'] := boolP (x \in R').
  have [D [+ xD DR' _]] := third_row R' R' many; rewrite in_setU1 (negbTE DR') => DF.
  have [D' [+ xD' D'R' /eqP[]]] := third_row R' D many; rewrite in_setU1 (negbTE D'R') => D'F.
  exact: (unique_row (subsetP (rival_exposed riv') x xR')).
have [D [+ xD DR' _]] := third_row R' R' many; rewrite in_setU1 (negbTE DR') -E => Ds.
move: (not_crowded riv Ds xD); apply/negP; rewrite -ltnNge; apply: leq_trans many _.
apply/subset_leq_card/subsetP=> S; rewrite !inE; by case: eqP => //= ->; rewrite (negbTE xR').
Qed.

End Alternatives.
