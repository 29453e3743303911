"""The numbers and the live figure of a lesson, from its declaration in site/lessons/."""
