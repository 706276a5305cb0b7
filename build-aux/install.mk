# What is installed besides the program: the manual page, the completion and the documents.

nodist_man1_MANS = quintet.1
EXTRA_DIST += src/cli/quintet.1.in src/cli/quintet.bash build-aux/help-to-man.sh
CLEANFILES += quintet.1 reference.man

quintet.1: src/cli/quintet.1.in reference.man Makefile
	$(AM_V_GEN)now=$${SOURCE_DATE_EPOCH:-$$(date +%s)}; \
	day=$$(date -u -d "@$$now" +%Y-%m-%d 2>/dev/null || date -u -r "$$now" +%Y-%m-%d); \
	sed -e "s|@DATE[@]|$$day|" -e 's|@VERSION[@]|$(VERSION)|' -e 's|@DOCDIR[@]|$(docdir)|' \
	  -e '/@REFERENCE[@]/r reference.man' -e '/@REFERENCE[@]/d' \
	  $(srcdir)/src/cli/quintet.1.in >$@.tmp && mv $@.tmp $@

# A program built for another machine cannot be asked, so a tarball brings a copy of its answer.
if CROSS_COMPILING
reference.man:
	$(AM_V_GEN)cat $(srcdir)/build-aux/reference-copy.man >$@ 2>/dev/null \
	  || printf '%s\n' '.SH COMMANDS' 'See' '.BR "quintet \-\-help" .' >$@
else
reference.man: quintet$(EXEEXT) build-aux/help-to-man.sh
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/help-to-man.sh ./quintet$(EXEEXT) >$@.tmp && mv $@.tmp $@
endif

dist-hook: reference.man
	cp reference.man $(distdir)/build-aux/reference-copy.man

# The documents keep their places relative to each other, so that their links hold.
documents = README docs examples
EXTRA_DIST += $(documents) README.md
list_documents = cd $(srcdir) && { find $(documents) -type f ! -name '*~'; \
  find grammars -name '*.[yl]' -o -name '*.ebnf' -o -name language.c; }

bashcompletiondir = $(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(bashcompletiondir)'
	$(INSTALL_DATA) $(srcdir)/src/cli/quintet.bash '$(DESTDIR)$(bashcompletiondir)/quintet'
	($(list_documents)) | while read -r file; do \
	  folder='$(DESTDIR)$(docdir)'/$$(dirname "$$file"); \
	  $(MKDIR_P) "$$folder" && $(INSTALL_DATA) "$(srcdir)/$$file" "$$folder" || exit; \
	done

uninstall-local:
	rm -f '$(DESTDIR)$(bashcompletiondir)/quintet'
	($(list_documents)) | while read -r file; do rm -f '$(DESTDIR)$(docdir)'/"$$file" || exit; done
	-find '$(DESTDIR)$(docdir)' -depth -type d -exec rmdir {} \; 2>/dev/null
