(* Each final statement of Statements.v, proved by name. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements.
