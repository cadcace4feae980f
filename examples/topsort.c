/*
 * topsort.c: put jobs in an order that respects their dependencies.
 *
 * Each input line "a b" says that job a must come before job b.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_JOBS 256

struct job {
	char name[32];
	int waits_for;			/* jobs that must come first */
	char before[MOST_JOBS];		/* the jobs that wait for this one */
};

static struct job jobs[MOST_JOBS];
static int count;

static void fail(const char *reason);

/* Returns the job with this name, which is added if it is new. */
static struct job *
job_named(const char *name)
{
	for (int i = 0; i < count; i++)
		if (strcmp(jobs[i].name, name) == 0)
			return &jobs[i];
	if (count == MOST_JOBS)
		fail("too many jobs");
	strcpy(jobs[count].name, name);
	return &jobs[count++];
}

static void add_rule(struct job *first, struct job *second)
{
	if (!first->before[second - jobs]) {	/* a rule counts once */
		first->before[second - jobs] = 1;
		second->waits_for++;
	}
}

/* Prints a job, then those that waited only for it. Returns their number. */
static int release(struct job *job)
{
	int printed = 1;

	puts(job->name);
	job->waits_for = -1;
	for (int i = 0; i < count; i++)
		if (job->before[i] && --jobs[i].waits_for == 0)
			printed += release(&jobs[i]);
	return printed;
}

static void fail(const char *reason)
{
	fprintf(stderr, "topsort: %s\n", reason);
	exit(EXIT_FAILURE);
}

int main(void)
{
	char first[32], second[32];
	int printed = 0;

	while (scanf("%31s %31s", first, second) == 2)
		add_rule(job_named(first), job_named(second));
	for (int i = 0; i < count; i++)
		if (jobs[i].waits_for == 0)
			printed += release(&jobs[i]);
	if (printed < count)
		fail("the rules go round in a circle, so there is no order that keeps them all");
	return EXIT_SUCCESS;
}
