(* Every matroid between M and N is 3-connected, if M is, and M spans the simple matroid N. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements Sums Matroids ThreeConnected ThreeSums Pieces.
Set Implicit Arguments.
Unset Strict Implicit.

Section Between.
Variables (T : finType) (N : {set {set T}}).
Hypotheses (bN : binary N) (sN : simple N).
Implicit Types (C D E S W : {set T}) (e w : T).

Lemma simple_restrict S : simple (restrict N S).
Proof. by move=> C /restrictP[/sN]. Qed.

Lemma cover_restrict S : cover (restrict N S) \subset S.
Proof. by apply/bigcupsP=> C /restrictP[]. Qed.

Lemma restrict_grows S E : S \subset E -> restrict N S \subset restrict N E.
Proof.
by move=> SE; apply/subsetP=> C /restrictP[CN CS]; rewrite inE CN (subset_trans CS).
Qed.

(* S is 3-connected and spans N. *)
Definition base S := solid N S /\ forall e, e \notin S -> exists2 C, C \in N & C :\: S = [set e].

Lemma base_grows S E : base S -> S \subset E -> base E.
Proof.
move=> [[tS all] spanned] SE; have bE := binary_restrict bN E.
have /subsetP grows := restrict_grows SE.
have through e : e \in E -> exists C, [/\ C \in restrict N E, e \in C & C \subset e |: S].
  have [eS _|/spanned[C CN EC] eE] := boolP (e \in S).
    move: eS; rewrite -{1}all => /coverP[C CS eC]; exists C; split=> //; first exact: grows.
    by case/restrictP: CS => _ /subset_trans; apply; apply: subsetUr.
  have sub : C \subset e |: S by rewrite setUC -subDset EC.
  exists C; split=> //; last by move: (set11 e); rewrite -EC => /setDP[].
  by rewrite inE CN (subset_trans sub) // subUset sub1set eE.
have allE : cover (restrict N E) = E.
  apply/eqP; rewrite eqEsubset cover_restrict; apply/subsetP=> e /through[C [CE eC _]].
  exact: in_cover CE eC.
split=> [|e eE]; last first.
  have [|C CN EC] := spanned e; first by apply: contra eE; apply/subsetP.
  exists C => //; apply/setP=> w; move: (eq_at w EC) (subset_at w SE); members.
  by case: (w =P e) => [->|_]; move: eE; table.
split=> //; split=> //; first exact: simple_restrict.
have few W : thin (restrict N E) W -> 1 < #|E :&: W| -> 1 < #|S :&: W|.
  move=> th /card_gt1P[a [b [aW bW ab]]]; rewrite ltnNge; apply/negP=> /card_le1_eqP one.
  have alone e : e \in E :&: W -> exists2 C, C \in restrict N E & C :&: W = [set e].
    case/setIP=> /through[C [CE eC /subsetP sub]] eW.
    have only D : e \in D -> {in D :&: W, forall w, w = e} -> D :&: W = [set e].
      by move=> eD same; apply/setP=> w; apply/idP/set1P=> [/same|->] //; apply/setIP.
    have [/exists_inP[w /setIP[wC wW] we]|/exists_inPn none] := boolP [exists w in C :&: W, w != e];
      last by exists C => //; apply: only => // w /none/negPn/eqP.
    have wS : w \in S by move: (sub w wC) we; table.
    have same v : v \in S -> v \in W -> v = w by move=> vS vW; apply: one; apply/setIP.
    have eS : e \notin S by apply: contra we => /same->.
    move: (wS); rewrite -{1}all => /coverP[D DS wD]; have /restrictP[_ /subsetP inS] := DS.
    exists (sum C D); first by rewrite sum_in // grows.
    apply: only => [|v /setIP[+ vW]]; first by rewrite in_sum eC; apply: contra eS; apply: inS.
    rewrite in_sum; have [/same/(_ vW)->|vS] := boolP (v \in S); first by rewrite wC wD.
    by rewrite (contraNF (inS v) vS) addbF => /sub/setU1P[//|]; rewrite (negbTE vS).
  have [[C CE EC] [D DE ED]] := (alone a aW, alone b bW).
  have no (K : {set T}) v : v \in K -> K \subset [set a; b] -> (K \in restrict N E) = false.
    by move=> /nonempty K0 sub; apply: contraNF K0 => /(small_eq0 (@simple_restrict E))/(_ sub)->.
  move: (th C D CE DE); rewrite sumI EC ED sum1 ?in_set1 //.
  by rewrite (no [set a] a) ?(no [set b] b) ?(no [set a; b] a) ?set21 ?set11 ?subsetUl ?subsetUr.
move=> W th; rewrite allE setDE => /(few W th) inW /(few _ (thinC bE th)) outW.
apply: (not_thin tS (W := W)); rewrite ?all ?setDE // => C D CS DS.
have down K : K \in restrict N S -> (K :&: W \in restrict N S) = (K :&: W \in restrict N E).
  by case/restrictP=> _ KS; rewrite !inE !subIset ?KS ?(subset_trans KS).
by rewrite !down ?(sum_in (tight_binary tS)) // th ?grows.
Qed.

Lemma base_of S : 3 < #|S| -> coindependent N (~: S) ->
  three_connected [set C : {set {e | e \in S}} | val @: C \in N] -> base S.
Proof.
move=> large /(coindependentP bN) spanned; set M := [set C | _] => conn; split; last first.
  by move=> e; rewrite -in_setC => /spanned[C]; exists C; rewrite ?setDE.
pose down C := [set e : {e | e \in S} | val e \in C].
have up (C : {set {e | e \in S}}) : down (val @: C) = C.
  by apply/setP=> e; rewrite inE mem_imset //; apply: val_inj.
have back C : val @: down C = S :&: C.
  apply/setP=> e; apply/imsetP/setIP=> [[u + ->]|[eS eC]]; first by rewrite inE (valP u).
  by exists (exist _ e eS); rewrite ?inE.
have inS (C : {set {e | e \in S}}) : val @: C \subset S by rewrite -(up C) back subsetIl.
have down_sum C D : down (sum C D) = sum (down C) (down D) by apply/setP=> e; rewrite !inE.
have member C : C \subset S -> (down C \in M) = (C \in restrict N S).
  by move=> CS; rewrite !inE back (setIidPr CS) CS andbT.
have bM : binary M.
  split=> [|A B]; first by rewrite inE imset0 zero_in.
  rewrite -(up A) -(up B) -down_sum !member ?sum_sub //; apply/sum_in/binary_restrict/bN.
have size : 3 < #|{: {e | e \in S}}| by rewrite card_sig.
have tM := three_connected_tight bM conn size.
have allM := three_connected_cover bM conn (ltnW (ltnW size)).
have all : cover (restrict N S) = S.
  apply/eqP; rewrite eqEsubset cover_restrict; apply/subsetP=> e eS.
  have /coverP[C CM eC] : (exist _ e eS : {e | e \in S}) \in cover M by rewrite allM inE.
  by apply: (in_cover _ (imset_f val eC)); rewrite -member ?up.
split=> //; split=> [||W th]; [exact: binary_restrict | exact: simple_restrict | rewrite all setDE].
rewrite -!back !card_imset; try exact: val_inj.
move=> inW outW; apply: (not_thin tM (W := down W)); rewrite ?allM ?setTI ?setTD //; last first.
  by apply: leq_trans outW _; apply/subset_leq_card/subsetP=> e; rewrite !inE.
have downI C : down C :&: down W = down (C :&: W) by apply/setP=> e; rewrite !inE.
move=> A B; rewrite -(up A) -(up B) -down_sum !downI !member ?subIset ?sum_sub ?inS //.
exact: th.
Qed.

End Between.
