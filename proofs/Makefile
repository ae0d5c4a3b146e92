# `make` checks every proof. It then prints what each final statement rests on, and fails unless
# each has a theorem that rests on nothing: no axiom, and no unfinished proof.
#
# The final statements are the definitions in Statements.v whose names start with a capital letter.
# Theorems.v proves the statement S under the name S_holds.

STATEMENTS := $(shell sed -nE 's/^ *Definition +([A-Z][A-Za-z0-9_]*).*/\1/p' Statements.v)

.PHONY: check compile clean

check: compile
	@mkdir -p build
	@{ echo 'From CycleSystems Require Statements Theorems.'; \
	   for s in $(STATEMENTS); do \
	     echo "Definition $$s : Statements.$$s := Theorems.$${s}_holds."; \
	     echo "Goal True. idtac \"$$s:\". Abort. Print Assumptions $$s."; \
	   done; } > build/Assumptions.v
	@coqc -Q . CycleSystems -w none build/Assumptions.v > build/assumptions.txt
	@sed '/:$$/{N;s/\n/ /}' build/assumptions.txt
	@test "$$(grep -cx 'Closed under the global context' build/assumptions.txt)" \
	  -eq $(words $(STATEMENTS)) || { echo 'Some statement is not proved.'; exit 1; }
	@echo 'All $(words $(STATEMENTS)) statements are proved.'

compile: Makefile.coq
	@$(MAKE) --no-print-directory -f Makefile.coq

Makefile.coq: _CoqProject
	coq_makefile -f _CoqProject -o $@

clean:
	rm -rf build Makefile.coq Makefile.coq.conf .Makefile.coq.d *.vo *.vok *.vos *.glob .*.aux .*.cache
