import { readUser } from '../client/operations.ts';
import { beginAuthorization, connectWithPassword, revoke } from '../client/sign-in.ts';
import { passThrough } from '../passthrough.ts';
import { clientOf, type AngelcamResolvers } from './context.ts';

export const accountResolvers = {
  Query: {
    async angelcamMe(_, args, context) {
      const user = await readUser(clientOf(context, args));
      return {
        id: user.id,
        email: user.email,
        firstName: user.first_name,
        lastName: user.last_name,
        phone: user.phone,
        ownCameraCount: user.my_cameras_count,
        sharedCameraCount: user.shared_cameras_count,
      };
    },
  },

  Mutation: {
    angelcamAuthorize: (_, args, context) => beginAuthorization(clientOf(context, args)),

    async angelcamConnectWithPassword(_, args, context) {
      await connectWithPassword(clientOf(context, args), args.username, args.password);
      return true;
    },

    async angelcamRevoke(_, args, context) {
      await revoke(clientOf(context, args));
      return true;
    },

    angelcamRequest: (_, args, context) => passThrough(clientOf(context, args), args),
  },
} satisfies AngelcamResolvers;
